import ts from 'typescript';
import { unwrapped } from '../read/nodes.ts';
import { aliasOf, pathOf, symbolAt } from '../read/symbols.ts';
import { conditional } from './conditions.ts';
import { at, scopeOf, type Scope } from './scope.ts';
import { typeParameters } from './type-parameters.ts';

/**
 * `Parameters<F>`. Flow cannot take apart a function whose only parameter is a computed rest, so
 * this follows aliases and conditions to the function types and takes the rest's own type.
 */
export function argumentsOf(type: ts.TypeNode, outer: Scope): string {
  const scope: Scope = { ...at(outer, 0, 'out'), isCallback: false };
  const { unit } = scope;
  const node = unwrapped(type);
  if (ts.isConditionalTypeNode(node)) return conditional(node, scope, argumentsOf);
  if (node.kind === ts.SyntaxKind.NeverKeyword) return 'empty';

  const [only] = ts.isFunctionTypeNode(node) && !node.typeParameters ? node.parameters : [];
  if (only?.dotDotDotToken && only.type) return unit.type(only.type, { ...scope, view: 'in' });

  const symbol = ts.isTypeReferenceNode(node) ? symbolAt(node.typeName, unit.checker) : undefined;
  const alias = symbol && aliasOf(symbol);
  const isFollowed = alias?.typeParameters && !unit.origins.isPlatform(alias.getSourceFile());
  if (!ts.isTypeReferenceNode(node) || !symbol || !isFollowed) {
    return `Parameters<${unit.type(node, scope)}>`;
  }
  const wish = `${pathOf(symbol).join('$')}$Parameters`;
  const name = unit.ledger.name(symbol, 'parameters', wish, (local) => {
    const generic = typeParameters(alias.typeParameters, scopeOf(unit, wish), {});
    return `declare type ${local}${generic.text} = ${argumentsOf(alias.type, generic.scope)};`;
  });
  return `${name}<${(node.typeArguments ?? []).map((each) => unit.type(each, scope)).join(', ')}>`;
}
