import ts from 'typescript';
import { isMadeUp, isReceiver, referredName, typeOf } from '../read/nodes.ts';
import { annotation, at, type Scope } from './scope.ts';

const PLACES = ['A', 'B', 'C', 'D'];

/** How many parameters there are, and how many of them are required. */
const ARITIES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [3, 3],
  [4, 4],
  [1, 0],
  [2, 1],
  [3, 2],
  [2, 0],
  [3, 1],
] as const;

function wrapperDeclaration(name: string): string {
  const cases = ARITIES.map(([count, required]) => {
    const list = (prefix: string): string =>
      PLACES.slice(0, count)
        .map((type, index) => `arg${index}${index < required ? '' : '?'}: ${prefix}${type}`)
        .join(', ');
    return `[Arguments] extends Readonly<[Readonly<[${list('infer ')}]>]> ? ((${list('')}) => Result)`;
  });
  const open = '((...args: Arguments) => Result)';
  const lines = [`[Arguments] extends Readonly<[empty]> ? ${open}`, ...cases, open];
  return `declare type ${name}<in Arguments extends any, out Result> =\n  ${lines.join('\n  : ')};`;
}

/**
 * A function that takes what another one does, as `debounce` returns it. Flow holds a rest parameter
 * to the exact length of its tuple, so such a function could be no callback that is given more, and
 * no optional argument could be left out. This gives it real parameters.
 */
export function asWrapper(node: ts.SignatureDeclaration, scope: Scope): string | undefined {
  const { unit } = scope;
  const [only, ...others] = node.parameters.filter((parameter) => !isReceiver(parameter));
  if (scope.view === 'in' || scope.isCallback || node.typeParameters || others.length > 0)
    return undefined;
  const name = only?.dotDotDotToken && only.type && referredName(only.type);
  if (!name || !(name === 'Parameters' || scope.variances.has(name))) return undefined;
  if (isMadeUp(node) || !(ts.isCallSignatureDeclaration(node) || ts.isFunctionLike(node.parent)))
    return undefined;
  const result = typeOf(node, unit.checker);
  if (!result || ts.isTypePredicateNode(result)) return undefined;
  const wrapper = unit.ledger.name('wrapper', 'type', 'Wrapper$', wrapperDeclaration);
  return `${wrapper}<${annotation(only.type, at(scope, -1, 'in'))}, ${annotation(result, scope)}>`;
}
