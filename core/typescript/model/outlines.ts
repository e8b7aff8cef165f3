import { alternativesOf, isKeyword } from './build.ts';
import type { Global, Node, ObjectType, Outline, Reference, Type } from './nodes.ts';

/** Of a larger union, the first objects stand for all. */
export const MAX_OUTLINED_OBJECTS = 12;

export const outline = (form: Outline['form'], more?: Partial<Outline>): Outline => ({
  form,
  required: [],
  optional: [],
  ...more,
});

const OPEN = [outline('open')];

const COMPUTING =
  /^(Partial|Required|Readonly|Pick|Omit|Record|Exclude|Extract|NonNullable|ReturnType|Parameters|ConstructorParameters|InstanceType|Awaited|Uppercase|Lowercase|Capitalize|Uncapitalize)$/;

/** Whether this type of the language is a type operator. */
export const isOperatorName = (name: string): boolean => COMPUTING.test(name);

/** Whether this is the result of type operators, which Flow may work out differently. */
export function isComputed(node: Node): boolean {
  if (node.kind === 'reference') return node.isComputed ?? false;
  if (node.kind === 'global') return isOperatorName(node.name);
  return ['conditional', 'mapped', 'indexed', 'template', 'keyof'].includes(node.kind);
}

function outlineOfObject(type: ObjectType): Outline {
  const { properties, calls, constructs, indexes, attributes, callType } = type;
  const namesOf = (isOptional: boolean): string[] =>
    properties.filter((each) => !each.isOptional !== isOptional).map(({ name }) => name);
  const holdsOnly = (held: Type, names: readonly string[]): boolean =>
    alternativesOf(held).every((each) => each.kind === 'keyword' && names.includes(each.name));
  return {
    form: calls.length > 0 || callType ? 'function' : 'object',
    required: namesOf(false),
    optional: namesOf(true),
    hasIndex: indexes.length > 0,
    isBlank:
      calls.length + constructs.length + indexes.length === 0 &&
      !attributes &&
      properties.every((each) => each.isOptional && holdsOnly(each.type, ['empty', 'void'])),
  };
}

function outlinesBehind(type: Reference | Global): readonly Outline[] {
  const [subject] = type.arguments;
  if (type.kind === 'global' && subject) {
    if (/^(Readonly|Omit|NoInfer|NonNullable)$/.test(type.name))
      return subject.kind === 'variable' ? OPEN : outlinesOf(subject);
    if (type.name === 'Partial')
      return outlinesOf(subject).map((each) =>
        each.form === 'object'
          ? { ...each, required: [], optional: [...each.required, ...each.optional] }
          : outline('open'),
      );
  }
  return (type.outlines ?? OPEN).flatMap((each) => {
    if (typeof each.variable !== 'number') return each;
    const argument = type.arguments[each.variable];
    return argument ? outlinesOf(argument) : OPEN;
  });
}

function outlineOfAll(parts: readonly Type[]): Outline {
  const each = parts.map(outlinesOf);
  const all = each.flat();
  const telling = all.find(({ form }) => !['object', 'open', 'variable'].includes(form));
  const isObject = each.every((list) => list.length === 1 && list[0]?.form === 'object');
  return {
    form: telling?.form ?? (isObject ? 'object' : 'open'),
    required: all.flatMap(({ required }) => required),
    optional: all.flatMap(({ optional }) => optional),
    hasIndex: all.some(({ hasIndex }) => hasIndex),
  };
}

/** One outline for each alternative of the type. */
export function outlinesOf(type: Type): readonly Outline[] {
  switch (type.kind) {
    case 'keyword':
      if (isKeyword(type, 'any') || isKeyword(type, 'unknown')) return OPEN;
      if (isKeyword(type, 'string')) return [outline('text')];
      return [outline(isKeyword(type, 'number') ? 'number' : 'primitive')];
    case 'literal':
      if (typeof type.value === 'number') return [outline('number')];
      return [outline(typeof type.value === 'string' && !type.isBigint ? 'text' : 'primitive')];
    case 'template':
      return [outline('text')];
    case 'variable':
      return [outline('variable', { variable: type.name })];
    case 'array':
    case 'tuple':
      return [outline('array')];
    case 'function':
      return [outline('function')];
    case 'object':
      return [outlineOfObject(type)];
    case 'union':
      return type.types.flatMap(outlinesOf);
    case 'intersection':
      return [outlineOfAll(type.types)];
    case 'reference':
    case 'global':
      return outlinesBehind(type);
    default:
      return OPEN;
  }
}

/** Whether every alternative has one of these forms. */
export const isAlways = (outlines: readonly Outline[], ...forms: Outline['form'][]): boolean =>
  outlines.length > 0 && outlines.every(({ form }) => forms.includes(form));

export const mayBeFunction = (type: Type): boolean =>
  outlinesOf(type).some(({ form }) => form === 'function');

/** An object whose properties are all optional. */
export const isOptionSet = ({ form, required, optional }: Outline): boolean =>
  form === 'object' && required.length === 0 && optional.length > 0;

/** An object type that has plain properties and nothing else. */
export const isRefinement = (type: Type): type is ObjectType & { form: 'object' } =>
  type.kind === 'object' &&
  type.form === 'object' &&
  type.calls.length + type.constructs.length + type.indexes.length === 0 &&
  !type.callType &&
  !type.properties.some(({ isMethod }) => isMethod);
