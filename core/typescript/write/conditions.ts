import ts from 'typescript';
import { mentions, referredName, someNode, unwrapped } from '../read/nodes.ts';
import { constraintOf } from '../read/symbols.ts';
import type { View } from '../read/variance.ts';
import { at, lose, type Scope, type Unit } from './scope.ts';
import { grouped } from './spelling.ts';
import { declaring, parameterName, withUnknown } from './type-parameters.ts';

type Branch = (node: ts.TypeNode, scope: Scope) => string;
type Test = [check: string, pattern: string];

export function inferredIn(node: ts.Node): string[] {
  const names: string[] = [];
  someNode(node, (part) => {
    if (ts.isInferTypeNode(part)) names.push(part.typeParameter.name.text);
    return false;
  });
  return names;
}

const isNumber = (node: ts.Node | undefined, text: string): boolean =>
  node !== undefined &&
  ts.isLiteralTypeNode(node) &&
  ts.isNumericLiteral(node.literal) &&
  node.literal.text === text;

function onlyItemOf(node: ts.TypeNode): ts.TypeNode | undefined {
  return ts.isTupleTypeNode(node) && node.elements.length === 1 ? node.elements[0] : undefined;
}

const boxed = ([check, pattern]: Test): Test => [`[${check}]`, `Readonly<[${pattern}]>`];

/** `1`, or `empty` for `empty`: a distributed condition vanishes on that, though not on `any`. */
const mark = (type: string): string => `${type} extends unknown ? 1 : 1`;

const isAny = (type: string): Test => boxed([`${type}, 1`, `empty, ${mark(type)}`]);

/** `any` passes every test in Flow, so a recursion that takes it apart would never end. */
export function endingAtAny(alias: ts.TypeAliasDeclaration, body: string, unit: Unit): string {
  const isTested = (name: string): boolean =>
    someNode(
      alias.type,
      (node) => ts.isConditionalTypeNode(node) && mentions(node.checkType, name),
    );
  const subject = alias.typeParameters?.find(({ name }) => isTested(name.text));
  if (!subject || body === 'any') return body;
  return `${isAny(parameterName(subject.name.text, unit)).join(' extends ')} ? any : ${body}`;
}

/** The two sides of `extends`. */
function testOf(node: ts.ConditionalTypeNode, scope: Scope): Test {
  const print = (type: ts.TypeNode, view: View): string =>
    scope.unit.type(type, { ...scope, view });
  const [check, pattern] = [unwrapped(node.checkType), unwrapped(node.extendsType)];

  // Flow's `any` passes every test, so the idioms for "is never" and "is any" are put another way.
  const item = onlyItemOf(check);
  if (item && referredName(item) && onlyItemOf(pattern)?.kind === ts.SyntaxKind.NeverKeyword) {
    return boxed([mark(print(item, 'out')), 'empty']);
  }
  const [one, subject] = ts.isIntersectionTypeNode(pattern) ? pattern.types : [];
  if (isNumber(check, '0') && isNumber(one, '1') && subject && referredName(subject)) {
    return isAny(print(subject, 'out'));
  }

  const test: Test = [print(check, 'out'), print(pattern, 'in')];
  // Flow lets any condition on `empty` vanish, not only a distributed one.
  const name = referredName(check) ?? '';
  const mayBeEmpty = scope.variances.has(name)
    ? scope.undistributed.has(name)
    : !ts.isLiteralTypeNode(check) && !ts.isTupleTypeNode(check) && !ts.isToken(check);
  return mayBeEmpty && !test.includes('any') ? boxed(test) : test;
}

function plainConditional(node: ts.ConditionalTypeNode, outer: Scope, branch: Branch): string {
  const { unit } = outer;
  const names = inferredIn(node.extendsType);
  const scope = declaring(names, at(outer, undefined));
  const [check, pattern] = testOf(node, { ...scope, isCallback: false });
  const isWidened =
    pattern === 'any' && unwrapped(node.extendsType).kind !== ts.SyntaxKind.AnyKeyword;
  if (isWidened || check === 'any') {
    return lose(scope, 'a condition depends on a type that was lost');
  }
  // What had to be widened in the pattern can no longer be inferred.
  const lost = names.filter((name) => !pattern.includes(`infer ${parameterName(name, unit)}`));
  if (lost.length > 0) lose(scope, `Flow cannot infer ${lost.join(', ')} here`);

  const subject = referredName(node.checkType);
  const isShown =
    subject !== undefined && names.length === 0 && ts.isTypeLiteralNode(node.extendsType);
  const proven = isShown ? [...scope.proven, subject] : scope.proven;
  const yes = branch(node.trueType, withUnknown(lost, { ...scope, proven }));
  const no = branch(node.falseType, scope);
  return `${grouped(check, '|&')} extends ${grouped(pattern, '|&')} ? ${grouped(yes, '|&')} : ${no}`;
}

/** Whether the type parameter that a condition is distributed over may stand for `A & B`. */
function mayBeIntersection(node: ts.ConditionalTypeNode, { unit }: Scope): boolean {
  const isForPlainData = (type: ts.TypeNode): boolean =>
    ts.isLiteralTypeNode(type) ||
    ts.isTemplateLiteralTypeNode(type) ||
    ts.isTupleTypeNode(type) ||
    ts.isTypeOperatorNode(type);
  if (isForPlainData(unwrapped(node.extendsType))) return false;
  const bound = constraintOf(node.checkType, unit.checker);
  if (!bound) return true;
  const parts = bound.isUnion() ? bound.types : [bound];
  const OPEN =
    ts.TypeFlags.Any |
    ts.TypeFlags.Unknown |
    ts.TypeFlags.NonPrimitive |
    ts.TypeFlags.StructuredType;
  return parts.some((part) => part.flags & OPEN && !unit.checker.isArrayLikeType(part));
}

/**
 * Flow distributes a condition over the first part of an intersection, and drops the others. Such a
 * type is told by the loss, and then takes the condition as a whole.
 */
export function keepingIntersections(name: string, distributed: string, whole: string): string {
  return `[${name} extends unknown ? ${name} : empty] extends Readonly<[${name}]> ? (${distributed}) : ${whole}`;
}

export function conditional(
  node: ts.ConditionalTypeNode,
  scope: Scope,
  branch = scope.unit.type,
): string {
  const name = referredName(unwrapped(node.checkType)) ?? '';
  const isFirst = scope.variances.has(name) && !scope.standIns.has(name) && !scope.isDoubled;
  if (!isFirst || !mayBeIntersection(node, scope)) return plainConditional(node, scope, branch);
  const inner = { ...scope, isDoubled: true };
  const distributed = plainConditional(node, inner, branch);
  if (distributed === 'any') return distributed;
  const whole = plainConditional(node, { ...inner, undistributed: new Set([name]) }, branch);
  return keepingIntersections(parameterName(name, scope.unit), distributed, whole);
}
