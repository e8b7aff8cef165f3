import ts from 'typescript';
import { referredName } from '../read/nodes.ts';
import { at, lose, type Scope } from './scope.ts';
import { declaring, parameterName } from './type-parameters.ts';

const PRIMITIVES = 'string | number | boolean | null | void';

/** The same object type, which may have more properties. */
export function opened(type: string, isReadonly: boolean, { unit }: Scope): string {
  const [wish, body] = isReadonly
    ? ['Open$In', 'Readonly<{...[T][0], ...}>']
    : ['Open$', '{...[T][0], ...}'];
  return `${unit.ledger.name('open', wish, wish, (name) => `declare type ${name}<out T extends any> = ${body};`)}<${type}>`;
}

/** Whether `node` is the whole of an alias that puts no bound on its parameter `name`. */
function mayBePrimitive(name: string, node: ts.Node): boolean {
  const alias = ts.findAncestor(node.parent, (around) => !ts.isIntersectionTypeNode(around));
  const parameters = alias && ts.isTypeAliasDeclaration(alias) ? alias.typeParameters : undefined;
  return parameters?.some((each) => each.name.text === name && !each.constraint) ?? false;
}

export function mapped(node: ts.MappedTypeNode, outer: Scope): string {
  const { unit } = outer;
  const { name, constraint } = node.typeParameter;
  const scope = declaring([name.text], at(outer, undefined));
  if (!constraint || (node.nameType && !unit.target.typescriptSyntax)) {
    return lose(scope, 'this Flow cannot rename the keys of a mapped type');
  }
  const keys = unit.type(constraint, { ...scope, view: 'out' });
  if (keys === 'any') return keys;
  const renamed = node.nameType ? ` as ${unit.type(node.nameType, { ...scope, view: 'out' })}` : '';
  const value = node.type ? unit.type(node.type, scope) : 'any';
  const isRequired = node.questionToken?.kind === ts.SyntaxKind.MinusToken;
  const optional = node.questionToken && !isRequired ? '?' : '';
  const isMarked = node.readonlyToken && node.readonlyToken.kind !== ts.SyntaxKind.MinusToken;
  // Flow maps a tuple's places only where no variance is given.
  const isReadonly = (outer.view === 'in' || isMarked) && !keys.startsWith('keyof ');
  const key = parameterName(name.text, unit);
  const text = `{${isReadonly ? 'readonly ' : ''}[${key} in ${keys}${renamed}]${optional}: ${value}}`;
  const object = isRequired ? `Required<${text}>` : text;
  // Flow makes it exact, unless it is mapped over an inexact object.
  const isJoined = outer.view === 'in' || (node.parent && ts.isIntersectionTypeNode(node.parent));
  if (isJoined && !keys.startsWith('keyof ')) return opened(object, isReadonly ?? false, scope);
  // TypeScript maps a primitive to itself, where Flow reports an error. This also lets `any` through.
  const source = ts.isTypeOperatorNode(constraint) ? referredName(constraint.type) : undefined;
  if (source === undefined || !mayBePrimitive(source, node)) return object;
  const subject = keys.replace(/^keyof /, '');
  return keys === subject
    ? object
    : `[${subject}] extends Readonly<[${PRIMITIVES}]> ? ${subject} : ${object}`;
}

function escaped(text: string): string {
  const body = JSON.stringify(text).slice(1, -1);
  return body.replace(/`|\$(?=\{)/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}

export function template(node: ts.TemplateLiteralTypeNode, outer: Scope): string {
  if (!outer.unit.target.typescriptSyntax) return 'string';
  const scope = at(outer, 0);
  const spans = node.templateSpans.map(
    ({ type, literal }) => `\${${scope.unit.type(type, scope)}}${escaped(literal.text)}`,
  );
  return `\`${escaped(node.head.text)}${spans.join('')}\``;
}
