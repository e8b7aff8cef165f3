import ts from 'typescript';
import type { Members, Property } from './members.ts';
import { annotation, at, lose, type Scope } from './scope.ts';
import { asArrow, asMethod, signature } from './signatures.ts';
import { block, docOf, intersection, keyOf, union } from './spelling.ts';
import { isMadeUp, someNode, unwrapped } from './symbols.ts';

export interface BodyOptions {
  /** Write methods as methods. Flow leaves those out of `keyof`, and before 0.331 binds them. */
  hasMethods?: boolean;
  prefix?: string;
}

const docFor = (node: ts.Node | undefined, { isSketch }: Scope): string =>
  isSketch ? '' : docOf(node);

function isFunction({ signatures, type }: Property): boolean {
  return signatures.length > 0 || (type !== undefined && someNode(type, ts.isFunctionTypeNode));
}

export function propertyLines(
  property: Property,
  outer: Scope,
  { hasMethods, prefix = '' }: BodyOptions,
): string[] {
  const { name, isOptional, signatures } = property;
  const scope = { ...outer, where: `${outer.where}.${name}` };
  const key = keyOf(name);
  if (signatures.length > 0 && !isOptional && (hasMethods || name.startsWith('@@'))) {
    return signatures.map((node) => {
      const doc = docFor(isMadeUp(node) ? property.source : node, scope);
      return (
        doc + prefix + key + asMethod(signature(node, scope, !name.startsWith('@@') && !prefix))
      );
    });
  }
  if (name.startsWith('@@')) return [];

  const isReadonly =
    property.isReadonly || scope.view === 'in' || (signatures.length > 0 && !isOptional);
  // An optional function is a hook that users fill in.
  const inner = {
    ...at(scope, isReadonly ? 1 : 0),
    isCallback: scope.isCallback || (isOptional && scope.view === 'out'),
  };
  const plain = property.type && unwrapped(property.type);
  const functions =
    plain && ts.isFunctionTypeNode(plain) && !plain.parameters.some(isReceiver)
      ? [plain]
      : signatures;
  let type =
    functions.length > 0
      ? intersection(
          functions.map((node) =>
            asArrow(
              signature(node, inner, !node.parameters.some(isReceiver) || scope.view === 'out'),
            ),
          ),
        )
      : annotation(property.type, inner);
  const doc = docFor(property.source, scope);
  if (property.written && !isReadonly && hasMethods) {
    const written = annotation(property.written, at(scope, -1, 'in'));
    const isWider =
      !isMadeUp(property.written) &&
      property.type &&
      !isMadeUp(property.type) &&
      property.written.getText() !== property.type.getText();
    if (isWider)
      return [
        `${doc}${prefix}get ${key}(): ${type}`,
        `${prefix}set ${key}(value: ${written}): void`,
      ];
  }
  if (isOptional && type.endsWith(' | void')) type = type.slice(0, -' | void'.length);
  return [`${doc}${prefix}${isReadonly ? 'readonly ' : ''}${key}${isOptional ? '?' : ''}: ${type}`];
}

const isReceiver = ({ name }: ts.ParameterDeclaration): boolean =>
  ts.isIdentifier(name) && name.text === 'this';

/** Flow allows one indexer, so several are joined. */
function indexLines({ indexes }: Members, scope: Scope, prefix: string): string[] {
  if (indexes.length === 0) return [];
  const isReadonly = scope.view === 'in' || indexes.every((index) => index.isReadonly);
  const keys = indexes.map(({ key }) => scope.unit.type(key, at(scope, 0, 'out')));
  const values = indexes.map(({ value }) => annotation(value, at(scope, isReadonly ? 1 : 0)));
  return [`${prefix}${isReadonly ? 'readonly ' : ''}[key: ${union(keys)}]: ${union(values)}`];
}

export function bodyLines(members: Members, scope: Scope, options: BodyOptions = {}): string[] {
  const { prefix = '' } = options;
  const lines = (nodes: readonly ts.SignatureDeclaration[], word: string): string[] =>
    nodes.map((node) => docFor(node, scope) + prefix + word + asMethod(signature(node, scope)));
  return [
    ...lines(members.calls, ''),
    ...(scope.unit.target.typescriptSyntax ? lines(members.constructs, 'new ') : []),
    ...members.properties.flatMap((property) => propertyLines(property, scope, options)),
    ...indexLines(members, scope, prefix),
  ];
}

/** Before construct signatures, only a class can follow `new`. */
export function withoutConstructs(scope: Scope): string {
  return lose(scope, 'this Flow has no construct signatures');
}

/**
 * An interface accepts class instances, and an object type can be spread. So an input is an
 * interface, unless it is a set of options or a dictionary, which an array should not match.
 */
export function objectType(members: Members, scope: Scope): string {
  const { properties, calls, constructs, indexes } = members;
  const { target } = scope.unit;
  if (constructs.length > 0 && !target.typescriptSyntax) return withoutConstructs(scope);
  if (properties.length + indexes.length + constructs.length === 0) {
    const [only] = calls;
    if (only && calls.length === 1) return asArrow(signature(only, scope));
    if (!only) return scope.view === 'in' ? 'NonNullable<unknown>' : '{...}';
  }
  const takesInstances =
    scope.view === 'in' &&
    calls.length === 0 &&
    (properties.some(
      (property) => !property.isOptional || (isFunction(property) && target.freeMethods),
    ) ||
      indexes.some(({ value }) => value.kind === ts.SyntaxKind.AnyKeyword));
  const isIterable = properties.some(({ name }) => name.startsWith('@@'));
  if (takesInstances || isIterable || constructs.length > 0) {
    const hasMethods = takesInstances && !target.freeMethods;
    return `interface ${block(bodyLines(members, scope, { hasMethods }), ',')}`;
  }
  const lines = bodyLines(members, scope);
  return block(indexes.length > 0 ? lines : [...lines, '...'], ',');
}
