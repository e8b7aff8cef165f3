import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../base/read.ts';
import type { Flowconfig } from './flowconfig.ts';
import type { InstalledPackage } from './installed.ts';

const DOCBLOCK_BYTES = 4096;

/** Whether the package's entry point has Flow types of its own, in a place that this Flow reads. */
export function shipsFlowTypes(
  { folder, main }: InstalledPackage,
  flowconfig: Flowconfig,
): boolean {
  const entry = path.join(folder, main ?? 'index');
  for (const file of [entry, `${entry}.js`, path.join(entry, 'index.js')]) {
    if (isFile(`${file}.flow`)) return flowconfig.readsTypesOf(`${file}.flow`);
    if (isFile(file)) return saysFlow(file) && flowconfig.readsTypesOf(file);
  }
  return false;
}

function saysFlow(file: string): boolean {
  const start = Buffer.alloc(DOCBLOCK_BYTES);
  const descriptor = fs.openSync(file, 'r');
  const length = fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  // Only the comments before the first statement count; a bundle may quote the word further down.
  const opening = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(['"])use strict\1;?)*/.exec(
    start.toString('utf8', 0, length),
  );
  return /@flow(?![\w-])/.test(opening?.[0] ?? '');
}
