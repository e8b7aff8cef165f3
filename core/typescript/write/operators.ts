import ts from 'typescript';
import { someNode, unwrapped } from '../read/nodes.ts';
import { at, lose, type Scope } from './scope.ts';
import { grouped } from './spelling.ts';
import { declaring, parameterName, withUnknown } from './type-parameters.ts';

function inferredIn(node: ts.Node): string[] {
  const names: string[] = [];
  someNode(node, (part) => {
    if (ts.isInferTypeNode(part)) names.push(part.typeParameter.name.text);
    return false;
  });
  return names;
}

export function conditional(
  node: ts.ConditionalTypeNode,
  outer: Scope,
  branch = outer.unit.type,
): string {
  const { unit } = outer;
  const names = inferredIn(node.extendsType);
  const scope = declaring(names, at(outer, undefined));
  const plain = { ...scope, isCallback: false };
  const check = unit.type(node.checkType, { ...plain, view: 'out' });
  const pattern = unit.type(node.extendsType, { ...plain, view: 'in' });
  const isWidened =
    pattern === 'any' && unwrapped(node.extendsType).kind !== ts.SyntaxKind.AnyKeyword;
  if (isWidened || check === 'any') {
    return lose(scope, 'a condition depends on a type that was lost');
  }
  // What had to be widened in the pattern can no longer be inferred.
  const lost = names.filter((name) => !pattern.includes(`infer ${parameterName(name, unit)}`));
  if (lost.length > 0) lose(scope, `Flow cannot infer ${lost.join(', ')} here`);
  const yes = branch(node.trueType, withUnknown(lost, scope));
  const no = branch(node.falseType, scope);
  return `${grouped(check, '|&')} extends ${grouped(pattern, '|&')} ? ${grouped(yes, '|&')} : ${no}`;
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
  return isRequired ? `Required<${text}>` : text;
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
