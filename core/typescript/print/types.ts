import { ACCESSOR_ALLOWANCE } from '../../dialect/rules/explicit/accessors.ts';
import type {
  Id,
  Model,
  ObjectType,
  Parameter,
  Property,
  Signature,
  Tuple,
  Type,
  TypeParameter,
} from '../model/nodes.ts';
import { block, comment, inTemplate, keyOf, quoted } from './spelling.ts';

/** How tightly a type holds together. One that is looser than its place allows gets parentheses. */
const CONDITION = 0;
const ARROW = 1;
const UNION = 2;
const INTERSECTION = 3;
const PREFIX = 4;
const TIGHT = 5;

const VARIANCE_WORDS = { '1': 'out ', '-1': 'in ', '0': '' };

function tightnessOf(type: Type): number {
  switch (type.kind) {
    case 'lost':
      return type.wider ? tightnessOf(type.wider) : TIGHT;
    case 'conditional':
      return CONDITION;
    case 'function':
      return type.signatures.length > 1 ? INTERSECTION : ARROW;
    case 'union':
      return UNION;
    case 'intersection':
      return INTERSECTION;
    case 'infer':
      return type.bound ? UNION : PREFIX;
    case 'keyof':
    case 'typeof':
      return PREFIX;
    case 'object':
      return type.form === 'interface' ? PREFIX : TIGHT;
    default:
      return TIGHT;
  }
}

const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];

/** Prints types and members. `depth` is the indentation of the line on which each begins. */
export class TypePrinter {
  /** The globals that it has printed. */
  readonly globals = new Set<string>();
  readonly #declarations: Model['declarations'];
  readonly #isExplicit: boolean;

  /** `isExplicit`: to write what the dialect's explicit rules would add, such as `{| |}`. */
  constructor({ declarations }: Model, isExplicit: boolean) {
    this.#isExplicit = isExplicit;
    this.#declarations = declarations;
  }

  nameOf(id: Id): string {
    const declaration = this.#declarations.get(id);
    if (!declaration) throw new Error(`nothing declares ${id}`);
    return declaration.name ?? declaration.path.join('$') + (declaration.suffix ?? '');
  }

  type(type: Type, depth: number, tightness = CONDITION): string {
    const text = this.#bare(type, depth);
    return tightnessOf(type) < tightness ? `(${text})` : text;
  }

  #applied(name: string, types: readonly Type[], isGeneric: boolean, depth: number): string {
    if (types.length === 0 && !isGeneric) return name;
    return `${name}<${types.map((type) => this.type(type, depth)).join(', ')}>`;
  }

  #bare(type: Type, depth: number): string {
    const print = (part: Type, tightness?: number): string => this.type(part, depth, tightness);
    switch (type.kind) {
      case 'keyword':
      case 'variable':
        return type.name;
      case 'lost':
        return type.wider ? this.#bare(type.wider, depth) : 'any';
      case 'literal':
        if (type.isBigint) return `${type.value}n`;
        return typeof type.value === 'string' ? quoted(type.value) : String(type.value);
      case 'this':
        return 'this';
      case 'reference': {
        const target = this.#declarations.get(type.id);
        const hasParameters = target && 'typeParameters' in target && target.typeParameters.length;
        const name = this.nameOf(type.id) + (type.member ? `.${type.member}` : '');
        return this.#applied(name, type.arguments, Boolean(type.isGeneric || hasParameters), depth);
      }
      case 'global':
        this.globals.add(type.name);
        return this.#applied(type.name, type.arguments, type.isGeneric ?? false, depth);
      case 'typeof':
        return `typeof ${this.nameOf(type.id)}`;
      case 'array':
        return `${type.isReadonly ? 'Readonly' : ''}Array<${print(type.element)}>`;
      case 'tuple':
        return this.#tuple(type, depth);
      case 'union':
        return distinct(type.types.map((part) => print(part, INTERSECTION))).join(' | ');
      case 'intersection':
        return distinct(type.types.map((part) => print(part, INTERSECTION))).join(' & ');
      case 'object':
        return this.#object(type, depth);
      case 'function': {
        const start = type.isAbstractConstructor ? 'abstract new ' : '';
        const all = type.signatures.map((each) => start + this.signature(each, depth, ' => '));
        return distinct(all.map((text) => (all.length > 1 ? `(${text})` : text))).join(' & ');
      }
      case 'guard':
        return `${type.isOneSided ? 'implies ' : ''}${type.parameter} is ${print(type.type, UNION)}`;
      case 'keyof':
        return `keyof ${print(type.type, TIGHT)}`;
      case 'indexed':
        return `${print(type.object, TIGHT)}[${print(type.index)}]`;
      case 'conditional': {
        const test = `${print(type.check, UNION)} extends ${print(type.pattern, UNION)}`;
        return `${test} ? ${print(type.whenTrue, UNION)} : ${print(type.whenFalse)}`;
      }
      case 'infer':
        return `infer ${type.name}${type.bound ? ` extends ${print(type.bound, TIGHT)}` : ''}`;
      case 'mapped': {
        const renamed = type.renamed ? ` as ${print(type.renamed)}` : '';
        const key = `[${type.variable} in ${print(type.keys)}${renamed}]`;
        const mark = type.optionality === 'optional' ? '?' : '';
        return `{${type.isReadonly ? 'readonly ' : ''}${key}${mark}: ${print(type.value)}}`;
      }
      case 'template': {
        const parts = type.texts.map((text, index) => {
          const next = type.types[index];
          return inTemplate(text) + (next ? `\${${print(next)}}` : '');
        });
        return `\`${parts.join('')}\``;
      }
      case 'byView':
      case 'output':
        throw new Error('a type has no view yet');
    }
  }

  #tuple({ items, isReadonly, isInexact }: Tuple, depth: number): string {
    const parts = items.map(({ type, isRest, isOptional }, index) => {
      if (isRest) return `...${this.type(type, depth, type.kind === 'infer' ? UNION : TIGHT)}`;
      return (isOptional ? `item${index}?: ` : '') + this.type(type, depth);
    });
    if (isInexact) parts.push('...');
    const text = `[${parts.join(', ')}]`;
    return isReadonly && parts.length > 0 ? `Readonly<${text}>` : text;
  }

  #object(type: ObjectType, depth: number): string {
    const lines = this.members(type, depth + 1);
    if (type.form === 'object' && type.indexes.length === 0) lines.push('...');
    const text = block(lines, ',', depth);
    if (type.form === 'interface') return `interface ${text}`;
    const isExact = type.form === 'exact' && type.indexes.length === 0;
    return isExact && this.#isExplicit ? `{|${text.slice(1, -1)}|}` : text;
  }

  typeParameters(list: readonly TypeParameter[], depth: number): string {
    const parts = list.map(({ name, isConst, variance = 0, bound, default: fallback }) =>
      [
        isConst ? 'const ' : VARIANCE_WORDS[variance],
        name,
        bound ? ` extends ${this.type(bound, depth, ARROW)}` : '',
        fallback ? ` = ${this.type(fallback, depth)}` : '',
      ].join(''),
    );
    return parts.length > 0 ? `<${parts.join(', ')}>` : '';
  }

  #parameter({ name, type, isOptional, isRest }: Parameter, depth: number): string {
    return `${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}: ${this.type(type, depth)}`;
  }

  /** `<T>(a: A): R`, or with another `separator` before the result. */
  signature(node: Signature, depth: number, separator = ': '): string {
    const parts = node.parameters.map((each) => this.#parameter(each, depth));
    if (node.receiver) parts.unshift(`this: ${this.type(node.receiver, depth)}`);
    const head = `${this.typeParameters(node.typeParameters, depth)}(${parts.join(', ')})`;
    return head + separator + this.type(node.result, depth);
  }

  /** A line for each signature, which `start` begins. */
  overloads(signatures: readonly Signature[], start: string, depth: number): string[] {
    return distinct(
      signatures.map((each) => comment(each.doc, depth) + start + this.signature(each, depth)),
    );
  }

  #property(property: Property, prefix: string, depth: number): string[] {
    const { type, setterType, isMethod, isOptional, isReadonly, doc } = property;
    const key = keyOf(property.name);
    if (isMethod && type.kind === 'function')
      return this.overloads(type.signatures, prefix + key, depth);
    const start = comment(doc, depth) + prefix;
    const text = this.type(type, depth);
    if (setterType) {
      const head = (this.#isExplicit ? ACCESSOR_ALLOWANCE : '') + prefix;
      const setter = `${head}set ${key}(value: ${this.type(setterType, depth)}): void`;
      return [`${comment(doc, depth)}${head}get ${key}(): ${text}`, setter];
    }
    return [`${start}${isReadonly ? 'readonly ' : ''}${key}${isOptional ? '?' : ''}: ${text}`];
  }

  members(type: ObjectType, depth: number, prefix = ''): string[] {
    const print = (part: Type): string => this.type(part, depth);
    return [
      ...(type.spread ? [`...${print(type.spread)}`] : []),
      ...(type.callType ? [`[[call]]: ${print(type.callType)}`] : []),
      ...this.overloads(type.calls, prefix, depth),
      ...this.overloads(type.constructs, `${prefix}new `, depth),
      ...type.properties.flatMap((each) => this.#property(each, prefix, depth)),
      ...type.indexes.map(
        ({ key, value, isReadonly }) =>
          `${prefix}${isReadonly ? 'readonly ' : ''}[key: ${print(key)}]: ${print(value)}`,
      ),
    ];
  }
}
