import { dialectOf, isAbleTo } from '../dialect/eras.ts';

/** What a Flow release can express, where no dialect rule can make up for its lack. */
export interface Target {
  /** `declare namespace` beside a function, class or constant of the same name. */
  mergedNamespaces: boolean;
  /** `new (): T`, abstract classes, `this` in an interface, `as` and `-?` in a mapped type. */
  typescriptSyntax: boolean;
  /** `abstract new () => T` */
  abstractConstructors: boolean;
  /** A method with `this: any` can be taken off its object, and stands for a function property. */
  freeMethods: boolean;
  /** `StringPrefix`, without which a check of keys would refuse `data-` attributes. */
  knownKeys: boolean;
  /** `[A, ...]` */
  inexactTuples: boolean;
  /** `PromiseLike`, `ErrorOptions`, … */
  typescriptNames: boolean;
  /** Flow's own library follows TypeScript's for iterators and typed arrays. */
  typescriptCore: boolean;
  typescriptDom: boolean;
  intl: boolean;
  /** No dialect rule has anything to lower, so the printer's text can be final, and is never parsed. */
  readsPrintedText: boolean;
  /** Flow's own types for the DOM and Node. */
  bundledEnvironments: boolean;
}

export function targetOf(flowVersion: string): Target {
  const dialect = dialectOf(flowVersion);
  return {
    mergedNamespaces: isAbleTo('merged-namespaces', flowVersion),
    typescriptSyntax: dialect.has('typescript-syntax'),
    abstractConstructors: isAbleTo('abstract-constructors', flowVersion),
    freeMethods: isAbleTo('free-methods', flowVersion),
    knownKeys: isAbleTo('string-prefixes', flowVersion),
    inexactTuples: isAbleTo('inexact-tuples', flowVersion),
    typescriptNames: dialect.has('typescript-library'),
    typescriptCore: dialect.has('built-in-dom'),
    typescriptDom: dialect.has('built-in-dom'),
    intl: dialect.has('built-in-intl'),
    readsPrintedText: dialect.has('instance-type'),
    bundledEnvironments: dialect.has('bundled-environments'),
  };
}
