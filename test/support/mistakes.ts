import { expect } from 'vitest';

/**
 * For each mistake (a file, a text in it, and what replaces that text) a copy of the file that has
 * it, so that one run of Flow judges them all apart.
 */
export function plant(files, mistakes) {
  return mistakes.map(([file, right, wrong], index) => {
    expect(files[file]).toContain(right);
    return {
      wrong,
      file: file.replace(/\.jsx?$/, `.mistake-${index}$&`),
      line: files[file].slice(0, files[file].indexOf(right)).split('\n').length,
      text: files[file].replace(right, wrong),
    };
  });
}
