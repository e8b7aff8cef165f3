// /** Adds days. It is pure. … @example … @deprecated Use add. */   ->   /** Adds days. @deprecated Use add. */
//
// In some packages the comments are a whole manual, and larger than the types. They are cut step by
// step, until they fit a budget: to the first paragraph, to its first sentence, and last to the
// declarations nearest to the exports. The tags that say how to use something always stay.
import type { Doc, Model } from '../model/nodes.ts';
import { forEachNode, rewriteModel } from '../model/walk.ts';
import type { Pass } from './pass.ts';

const MAX_BYTES = 8 * 1024;
const KEPT_TAGS = /^@(deprecated|default(Value)?|experimental|internal)\b/;
const SENTENCE_END = /(?<=\w[)`*]*\.)(?<!\b(?:e\.g|i\.e|etc|vs)\.) (?=[A-Z])/;

interface Summary {
  paragraph: string;
  tags: string[];
}

/** One character past ASCII makes a large file twice the size in memory, and slow to read on each install. */
const withPlainPunctuation = (text: string): string =>
  text.replace(/[–—]/g, '-').replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replaceAll('…', '...');

function summaryOf({ text }: Doc): Summary {
  const lines = withPlainPunctuation(text)
    .slice('/**'.length, -'*/'.length)
    .split('\n')
    .map((line) =>
      line
        .replace(/^\s*\*? ?/, '')
        .replace(/^@(summary|description)\b/, '')
        .trim(),
    );
  const isProse = (line: string): boolean => line !== '' && !/^(@|```|#|<|!\[)/.test(line);
  const described = lines.slice(
    0,
    lines.concat('@example').findIndex((line) => /^(@example|@param|```)/.test(line)),
  );
  const from = described.slice(Math.max(described.findIndex(isProse), 0));
  const paragraph = from.slice(
    0,
    from.concat('').findIndex((line) => !isProse(line)),
  );
  return { paragraph: paragraph.join(' '), tags: lines.filter((line) => KEPT_TAGS.test(line)) };
}

function docOf({ id }: Doc, { paragraph, tags }: Summary): Doc | undefined {
  const lines = paragraph ? [paragraph, ...tags] : tags;
  if (lines.length === 0) return undefined;
  const body =
    lines.length === 1 ? ` ${lines[0]}` : `${lines.map((line) => `\n * ${line}`).join('')}\n`;
  return { id, text: `/**${body} */` };
}

function docBytes({ declarations }: Model): number {
  let bytes = 0;
  for (const declaration of declarations.values())
    forEachNode(declaration, (node) => (bytes += ('doc' in node && node.doc?.text.length) || 0));
  return bytes;
}

/** The model with each comment's paragraph changed, and nothing else of it but its tags. */
function cut(model: Model, change: (paragraph: string) => string): Model {
  function shorten<T extends { doc?: Doc }>(node: T): T | undefined {
    if (!node.doc) return undefined;
    const { paragraph, tags } = summaryOf(node.doc);
    return { ...node, doc: docOf(node.doc, { paragraph: change(paragraph), tags }) };
  }
  return rewriteModel(model, {
    alias: shorten,
    interface: shorten,
    class: shorten,
    constant: shorten,
    signature: shorten,
    property: shorten,
  });
}

export const longDocs: Pass = (model) => {
  if (docBytes(model) <= MAX_BYTES) return model;
  const paragraphs = cut(model, (paragraph) => paragraph);
  if (docBytes(paragraphs) <= MAX_BYTES) return paragraphs;
  let left = MAX_BYTES;
  return cut(paragraphs, (paragraph) => {
    const [sentence = ''] = paragraph.split(SENTENCE_END, 1);
    left -= sentence.length;
    return left >= 0 ? sentence : '';
  });
};
