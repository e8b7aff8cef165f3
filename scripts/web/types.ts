import type { Argument, IDLTypeDescription } from 'webidl2';
import { attributeValues, isContainer, type Platform } from './platform.ts';

/** Whether a value goes `in` to the platform, which accepts more, or comes `out` of it. */
export type Direction = 'in' | 'out';

export interface Scope {
  platform: Platform;
  /** Records a reference, and says whether the file being written may name that type. */
  refer(name: string): boolean;
}

const NUMBER = /^(unsigned |unrestricted )?(byte|octet|short|long|long long|float|double)$/;
const BUILT_IN = /^((Big)?(Int|Uint)\d+(Clamped)?Array|Float(32|64)Array|(Shared)?ArrayBuffer)$/;
const SIMPLE = new Map(
  Object.entries({
    ArrayBufferView: '$ArrayBufferView',
    ByteString: 'string',
    CSSOMString: 'string',
    DOMString: 'string',
    DataView: 'DataView',
    Function: '((...args: Array<Web$Any>) => unknown)',
    USVString: 'string',
    VoidFunction: '(() => unknown)',
    bigint: 'bigint',
    boolean: 'boolean',
    undefined: 'void',
  }),
);
const RENAMED = new Map(
  Object.entries({
    WindowProxy: 'Window',
    SVGPoint: 'DOMPoint',
    SVGRect: 'DOMRect',
    SVGMatrix: 'DOMMatrix',
  }),
);
const RESERVED = /^(arguments|default|function|in|interface|package|static|switch|var)$/;

/** Whether a WebIDL name is always spelt out, because Flow has a global of that name. */
export const isInlined = (name: string): boolean => SIMPLE.has(name);

export const propertyKey = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? name : `'${name}'`;

function namedType(scope: Scope, idlName: string, direction: Direction): string | undefined {
  const name = RENAMED.get(idlName) ?? idlName;
  if (NUMBER.test(name)) return 'number';
  if (BUILT_IN.test(name)) return name;
  if (SIMPLE.has(name)) return SIMPLE.get(name);
  if (name === 'any') return direction === 'in' ? 'unknown' : 'Web$Any';
  const declaration = scope.platform.get(name);
  if (!declaration && name !== 'object') return undefined;
  if (!declaration || !scope.refer(name)) return direction === 'in' ? 'Web$Object' : 'Web$Any';
  if (declaration.type === 'typedef' && NUMBER.test(String(declaration.idlType.idlType)))
    return 'number';
  if (declaration.type === 'dictionary' && direction === 'in') return `Readonly<${name}>`;
  if (name === 'NodeFilter') return 'NodeFilterInterface';
  if (name === 'NodeList') return 'NodeList<Node>';
  if (name === 'HTMLCollection') return 'HTMLCollection<HTMLElement>';
  if (!isContainer(declaration)) return name;
  return [...attributeValues(declaration.extAttrs, 'LegacyNamespace'), name].join('.');
}

function genericType(
  scope: Scope,
  generic: string,
  of: IDLTypeDescription[],
  direction: Direction,
) {
  const last = of.at(-1);
  const item = last && flowType(scope, last, direction);
  if (item === undefined) return undefined;
  switch (generic) {
    case 'Promise':
      if (direction === 'out') return `Promise<${item}>`;
      return item === 'void' || item === 'unknown' ? 'unknown' : `Promise<${item}> | ${item}`;
    case 'record':
      return `{${direction === 'in' ? 'readonly ' : ''}[key: string]: ${item}}`;
    case 'async_sequence':
      return `AsyncIterable<${item}> | Iterable<${item}>`;
    case 'FrozenArray':
      return `ReadonlyArray<${item}>`;
    default:
      return `${direction === 'in' ? 'ReadonlyArray' : 'Array'}<${item}>`;
  }
}

function unionType(scope: Scope, arms: IDLTypeDescription[], direction: Direction) {
  const known = new Set(arms.flatMap((arm) => flowType(scope, arm, direction) ?? []));
  // A member of a union that this file can't name is left out. As `any`, it would let everything through.
  const named = arms.every((arm) => arm.idlType !== 'object') && direction === 'in';
  if (named && known.size > 1) known.delete('Web$Object');
  return known.size > 0 ? [...known].join(' | ') : undefined;
}

/** The Flow type of a WebIDL type, or nothing if it belongs to an experimental specification. */
export function flowType(
  scope: Scope,
  type: IDLTypeDescription,
  direction: Direction,
): string | undefined {
  let text;
  if (typeof type.idlType === 'string') text = namedType(scope, type.idlType, direction);
  else if (type.union) text = unionType(scope, type.idlType, direction);
  else text = genericType(scope, type.generic, type.idlType, direction);
  if (text === undefined || !type.nullable) return text;
  return direction === 'in' ? `?(${text})` : `${text} | null`;
}

export function parameterList(
  scope: Scope,
  list: Argument[],
  direction: Direction,
): string | undefined {
  const parameters = [];
  for (const [index, argument] of list.entries()) {
    let type = flowType(scope, argument.idlType, direction);
    if (type === undefined) return argument.optional ? parameters.join(', ') : undefined;
    // WebIDL turns any object into a string, which for a `URL` is what the caller means.
    if (direction === 'in' && /^url$|URL$/.test(argument.name)) type += ' | URL';
    const name = RESERVED.test(argument.name) ? `${argument.name}_` : argument.name;
    const optional = list.slice(index).every((later) => later.optional || later.variadic);
    if (argument.variadic) parameters.push(`...${name}: ReadonlyArray<${type}>`);
    else if (optional) parameters.push(`${name}?: ${type}`);
    else parameters.push(`${name}: ${type}${argument.optional ? ' | void' : ''}`);
  }
  return parameters.join(', ');
}
