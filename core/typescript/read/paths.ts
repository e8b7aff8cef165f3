import ts from 'typescript';
import { global, lost, STRING, variable } from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { referredName, someNode, unwrapped } from './nodes.ts';
import type { Reader } from './reader.ts';

/** `${Key}.${Rest}` */
const joinsPath = (node: ts.Node): boolean =>
  ts.isTemplateLiteralTypeNode(node) &&
  node.templateSpans.some(({ literal }) => literal.text === '.') &&
  !someNode(node, ts.isInferTypeNode);

/** The `T` of `{[K in keyof T]: …}[keyof T]`, also with `keyof T & string`. */
function objectWalkedBy(node: ts.Node): string | undefined {
  const mapped = ts.isIndexedAccessTypeNode(node) ? unwrapped(node.objectType) : undefined;
  const bound = mapped && ts.isMappedTypeNode(mapped) ? mapped.typeParameter.constraint : undefined;
  const keys =
    bound && ts.isIntersectionTypeNode(bound) ? bound.types.find(ts.isTypeOperatorNode) : bound;
  return keys && ts.isTypeOperatorNode(keys) ? referredName(keys.type) : undefined;
}

/**
 * A recursion that lists every path into an object, such as `'user' | 'user.name'`, is too much for
 * Flow. The paths that start with one of the object's keys still tell most misspelt names.
 */
export function readPaths(
  symbol: ts.Symbol,
  { typeParameters, type }: ts.TypeAliasDeclaration,
  { recursions, target }: Reader,
): Type | undefined {
  const name = typeParameters?.[0]?.name.text;
  const isWalk = name !== undefined && someNode(type, (node) => objectWalkedBy(node) === name);
  if (!isWalk || !recursions.hasInCycle(symbol, joinsPath)) return undefined;
  return target.typescriptSyntax
    ? lost('only the first key of a path is checked', global('Paths$', variable(name)))
    : lost('this Flow cannot check a path', STRING);
}
