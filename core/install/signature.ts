import { md5 } from '../base/hash.ts';

export const STUB_REVISION = '<<STUB>>';

/** The two lines with which flow-typed and libdef begin each file that they install. */
export interface Header {
  /** The md5 of all that followed the first line when the file was written. */
  signature: string;
  /** `<revision>/<name and version>/<Flow range>` */
  versionLine: string;
  revision: string;
}

const HEADER =
  /^\/\/ flow-typed signature: ([0-9a-f]{32})[ \t]*\n\/\/ flow-typed version: (.*)(?:\n|$)/;

// All texts here have Unix line ends, so changed line ends are no edit.

export function headerOf(text: string): Header | undefined {
  const [, signature, versionLine] = HEADER.exec(text) ?? [];
  if (signature === undefined || versionLine === undefined) return undefined;
  return { signature, versionLine, revision: versionLine.split('/')[0] ?? '' };
}

/** What follows the header. */
export function bodyOf(text: string): string {
  return text.replace(HEADER, '');
}

/** `known` is the signature, where that was worked out before. */
export function sign(versionLine: string, body: string, known?: string): string {
  const second = `// flow-typed version: ${versionLine}\n`;
  return `// flow-typed signature: ${known ?? md5(second, body)}\n${second}${body}`;
}

/** Whether the file is as it was written. */
export function hasValidSignature(text: string): boolean {
  return headerOf(text)?.signature === md5(text.slice(text.indexOf('\n') + 1));
}

/** The header of `original` over a new body. A valid signature stays valid, and an edit stays an edit. */
export function withBody(original: string, body: string): string {
  const header = headerOf(original);
  if (header && hasValidSignature(original)) return sign(header.versionLine, body);
  return original.slice(0, original.length - bodyOf(original).length) + body;
}
