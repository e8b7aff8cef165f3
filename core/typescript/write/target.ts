import { dialectOf } from '../../dialect/eras.ts';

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
  /** `[A, ...]` */
  inexactTuples: boolean;
  /** `PromiseLike`, `ErrorOptions`, … */
  typescriptNames: boolean;
  /** Flow's own library follows TypeScript's for iterators and typed arrays. */
  typescriptCore: boolean;
  typescriptDom: boolean;
  intl: boolean;
  /** Flow's own types for the DOM and Node. */
  bundledEnvironments: boolean;
}

export function targetOf(flowVersion: string): Target {
  const dialect = dialectOf(flowVersion);
  const [major = 0, minor = 0] = flowVersion.split('.').map(Number);
  const since = (first: number): boolean => major > 0 || minor >= first;
  return {
    mergedNamespaces: since(312),
    typescriptSyntax: dialect.has('typescript-syntax'),
    abstractConstructors: since(332),
    freeMethods: since(331),
    inexactTuples: since(243),
    typescriptNames: dialect.has('typescript-library'),
    typescriptCore: dialect.has('built-in-dom'),
    typescriptDom: dialect.has('built-in-dom'),
    intl: dialect.has('built-in-intl'),
    bundledEnvironments: dialect.has('bundled-environments'),
  };
}
