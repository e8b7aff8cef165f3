import ts from 'typescript';
import { at, lose, type Scope } from './scope.ts';
import { parameterName, shadowing } from './signatures.ts';
import { grouped, union } from './spelling.ts';
import { elementOf, someNode, unwrapped } from './symbols.ts';

export function tuple(node: ts.TupleTypeNode, isMarked: boolean, outer: Scope): string {
  const { unit } = outer;
  const isReadonly = isMarked || outer.view === 'in';
  const scope = at(outer, isReadonly ? 1 : 0);
  const items = node.elements.map((item) => {
    const isRest =
      ts.isRestTypeNode(item) || (ts.isNamedTupleMember(item) && item.dotDotDotToken !== undefined);
    const isOptional =
      ts.isOptionalTypeNode(item) ||
      (ts.isNamedTupleMember(item) && item.questionToken !== undefined);
    const type =
      ts.isRestTypeNode(item) || ts.isOptionalTypeNode(item) || ts.isNamedTupleMember(item)
        ? item.type
        : item;
    const element = isRest ? elementOf(type) : undefined;
    return {
      isRest,
      isOptional,
      isOpen: element !== undefined,
      text: unit.type(element ?? type, scope),
    };
  });
  const [first] = items;
  if (first?.isRest && !first.isOpen && items.length === 1) return first.text;
  const infers = someNode(node, ts.isInferTypeNode);
  const open = items.findIndex(({ isOpen }) => isOpen);
  if (open >= 0 && infers) {
    return `Readonly<[${[...items.slice(0, open).map(({ text }) => text), '...'].join(', ')}]>`;
  }
  if (open >= 0) {
    const types = items.map(({ isRest, isOpen, text }) =>
      isRest && !isOpen ? `${grouped(text)}[number]` : text,
    );
    // Code that reads one place expects that place's type, not the union.
    const element =
      outer.view === 'in' || new Set(types).size === 1
        ? union(types)
        : lose(scope, 'this Flow has no tuples of open length');
    return `${isReadonly ? 'ReadonlyArray' : 'Array'}<${element}>`;
  }
  const parts = items.map(({ isRest, isOptional, text }, index) => {
    if (isRest) return `...${text.startsWith('infer ') ? text : grouped(text)}`;
    return isOptional ? `item${index}?: ${text}` : text;
  });
  return isReadonly && parts.length > 0
    ? `Readonly<[${parts.join(', ')}]>`
    : `[${parts.join(', ')}]`;
}

function inferredIn(node: ts.Node): string[] {
  const names: string[] = [];
  someNode(node, (part) => {
    if (ts.isInferTypeNode(part)) names.push(part.typeParameter.name.text);
    return false;
  });
  return names;
}

export function conditional(node: ts.ConditionalTypeNode, outer: Scope): string {
  const { unit } = outer;
  const names = inferredIn(node.extendsType);
  const scope = shadowing(names, at(outer, undefined));
  const plain = { ...scope, isCallback: false };
  const check = unit.type(node.checkType, { ...plain, view: 'out' });
  const pattern = unit.type(node.extendsType, { ...plain, view: 'in' });
  // What had to be widened in the pattern can no longer be inferred.
  const lost = names.filter((name) => !pattern.includes(`infer ${parameterName(name, unit)}`));
  if (lost.length > 0) lose(scope, `Flow cannot infer ${lost.join(', ')} here`);
  const yes = unit.type(node.trueType, {
    ...scope,
    unknowns: [...(scope.unknowns ?? []), ...lost],
  });
  const no = unit.type(node.falseType, scope);
  const isWidened =
    pattern === 'any' && unwrapped(node.extendsType).kind !== ts.SyntaxKind.AnyKeyword;
  if (isWidened || check === 'any')
    return lose(scope, 'a condition depends on a type that was lost');
  return `${grouped(check, '|&')} extends ${grouped(pattern, '|&')} ? ${grouped(yes, '|&')} : ${no}`;
}

export function mapped(node: ts.MappedTypeNode, outer: Scope): string {
  const { unit } = outer;
  const { name, constraint } = node.typeParameter;
  const scope = shadowing([name.text], at(outer, undefined));
  const isRequired = node.questionToken?.kind === ts.SyntaxKind.MinusToken;
  if (!constraint || (node.nameType && !unit.target.typescriptSyntax)) {
    return lose(scope, 'this Flow cannot rename the keys of a mapped type');
  }
  const keys = unit.type(constraint, { ...scope, view: 'out' });
  if (keys === 'any') return keys;
  const renamed = node.nameType ? ` as ${unit.type(node.nameType, { ...scope, view: 'out' })}` : '';
  const isReadonly =
    outer.view === 'in' ||
    (node.readonlyToken && node.readonlyToken.kind !== ts.SyntaxKind.MinusToken);
  const value = node.type ? unit.type(node.type, scope) : 'any';
  const optional = node.questionToken && !isRequired ? '?' : '';
  // Flow maps a tuple's places only where no variance is given.
  const mark = isReadonly && !keys.startsWith('keyof ') ? 'readonly ' : '';
  const text = `{${mark}[${parameterName(name.text, unit)} in ${keys}${renamed}]${optional}: ${value}}`;
  return isRequired ? `Required<${text}>` : text;
}

export function template(node: ts.TemplateLiteralTypeNode, outer: Scope): string {
  if (!outer.unit.target.typescriptSyntax) return 'string';
  const scope = at(outer, undefined);
  const escaped = (text: string): string =>
    JSON.stringify(text)
      .slice(1, -1)
      .replace(/`|\$(?=\{)/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
  const spans = node.templateSpans.map(
    ({ type, literal }) => `\${${scope.unit.type(type, scope)}}${escaped(literal.text)}`,
  );
  return `\`${escaped(node.head.text)}${spans.join('')}\``;
}
