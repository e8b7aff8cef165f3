export const block = (head: string, lines: Iterable<string>, separator = ';'): string =>
  `${head}{\n${[...lines].map((line) => `  ${line}${separator}\n`).join('')}}`;

export const objectType = (name: string, fields: Iterable<string>): string =>
  `${block(`type ${name} = `, fields, ',')};`;

/** Turns a member's line into the declaration of a variable or function. */
export const standalone = (line: string): string =>
  /^\w+[(<]/.test(line)
    ? `declare function ${line}`
    : `declare var ${line.replace(/^readonly /, '')}`;
