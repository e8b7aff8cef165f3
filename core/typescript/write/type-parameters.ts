import ts from 'typescript';
import { hasModifier, mentions } from '../read/nodes.ts';
import type { Variance, View } from '../read/variance.ts';
import { at, type Scope, type Unit } from './scope.ts';
import { grouped, isReserved } from './spelling.ts';

const MARKS = { '1': 'out ', '-1': 'in ', '0': '' };

/** A type parameter must not hide a declaration or a global that the output refers to. */
export function parameterName(name: string, unit: Unit): string {
  const hides =
    unit.survey.names.has(name) ||
    isReserved(name) ||
    /^(Error|Array|Promise|Map|Set|Iterator|Event)$/.test(name);
  return hides ? `${name}_` : name;
}

/** The scope inside something that declares these type parameters. */
export function declaring(
  names: readonly string[],
  scope: Scope,
  variances: readonly Variance[] = [],
): Scope {
  const declared = names.map((name, index) => [name, variances[index] ?? 0] as const);
  const standIns = new Map([...scope.standIns].filter(([name]) => !names.includes(name)));
  return { ...scope, standIns, variances: new Map([...scope.variances, ...declared]) };
}

/** The scope in which these type parameters are `any`. */
export function withUnknown(names: readonly string[], scope: Scope): Scope {
  const unknown = names.map((name) => [name, 'any'] as const);
  return { ...scope, standIns: new Map([...scope.standIns, ...unknown]) };
}

interface Options {
  variances?: readonly Variance[];
  /** The parameters of the call from which the types are inferred. Undefined for a mere type. */
  inferredFrom?: readonly ts.ParameterDeclaration[];
}

/** Flow refuses a call that leaves a type parameter open, unless it has a default; so each gets one. */
function defaultOf(
  node: ts.TypeParameterDeclaration,
  siblings: readonly string[],
  inferredFrom: Options['inferredFrom'],
): ts.TypeNode | 'any' | 'unknown' | undefined {
  if (!inferredFrom) return node.default;
  const sources = inferredFrom.filter((parameter) => mentions(parameter, node.name.text));
  const fallback = node.default ?? (sources.length > 0 ? undefined : node.constraint);
  if (!fallback) return sources.length > 0 ? 'any' : 'unknown';
  // Flow would hold such a default against the bound before it knows the other parameters.
  const isDependent = node.constraint && siblings.some((name) => mentions(fallback, name));
  const isNeeded = node.default && sources.every((source) => source.questionToken);
  return isDependent && !isNeeded ? 'any' : fallback;
}

/** Bounds only steer inference, so a mere type has none: Flow would check them by stricter rules. */
export function typeParameters(
  list: readonly ts.TypeParameterDeclaration[] | undefined,
  outer: Scope,
  { variances = [], inferredFrom }: Options,
): { text: string; scope: Scope } {
  if (!list?.length) return { text: '', scope: outer };
  const names = list.map(({ name }) => name.text);
  const scope = declaring(names, outer, variances);
  const { unit } = scope;
  const parts = list.map((node, index) => {
    // Flow knows a parameter only after its declaration.
    const early = withUnknown(names.slice(index), scope);
    const print = (type: ts.TypeNode, view: View): string => unit.type(type, at(early, 0, view));
    const bound = inferredFrom && node.constraint ? print(node.constraint, 'in') : 'unknown';
    const fallback = defaultOf(node, names, inferredFrom);
    const isConst = variances.length === 0 && hasModifier(node, ts.SyntaxKind.ConstKeyword);
    return [
      isConst ? 'const ' : MARKS[variances[index] ?? 0],
      parameterName(node.name.text, unit),
      bound === 'unknown' || bound === 'any' ? '' : ` extends ${grouped(bound, '|&=>')}`,
      fallback ? ` = ${typeof fallback === 'string' ? fallback : print(fallback, 'out')}` : '',
    ].join('');
  });
  return { text: `<${parts.join(', ')}>`, scope };
}
