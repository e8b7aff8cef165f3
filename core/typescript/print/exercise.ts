import { sharedModuleOf } from '../conversion.ts';
import { alternativesOf, isGlobal, partsOf } from '../model/build.ts';
import { isIdentifier } from '../model/names.ts';
import type { Declaration, Id, Model, Property, Signature, Type } from '../model/nodes.ts';
import { isRequired } from '../model/signatures.ts';
import { exportedValues } from '../model/uses.ts';
import { quoted } from './spelling.ts';

// Flow works some types out only when they are called, and may then never answer. So the guard checks
// each conversion with a file that calls its first exports, and the first methods of their results.

const MAX_EXPORTS = 12;
const MAX_METHODS = 6;
/** How many aliases and bases are looked through. */
const MAX_DEPTH = 4;

/** For a declared type, an expression that has it. */
type Samples = ReadonlyMap<Id, string>;

interface Members {
  call?: Signature;
  properties: readonly Property[];
}

function membersOf(subject: Type | Declaration | undefined, model: Model, depth = 0): Members {
  const join = (parts: readonly (Type | Declaration | undefined)[]): Members => {
    const all = depth < MAX_DEPTH ? parts.map((part) => membersOf(part, model, depth + 1)) : [];
    return {
      call: all.find(({ call }) => call)?.call,
      properties: all.flatMap(({ properties }) => properties),
    };
  };
  switch (subject?.kind) {
    case 'function':
    case 'functionDeclaration':
      return { call: subject.signatures[0], properties: [] };
    case 'object':
      return {
        call: subject.calls[0] ?? membersOf(subject.callType, model, depth).call,
        properties: subject.properties,
      };
    case 'reference':
    case 'typeof':
      return membersOf(model.declarations.get(subject.id), model, depth);
    case 'alias':
    case 'constant':
      return join([subject.type]);
    case 'class':
    case 'interface':
      return join([subject.body, ...subject.bases]);
    case 'intersection':
      return join(subject.types);
    case 'global':
      return join(subject.name === '$Exact' ? subject.arguments : []);
    default:
      return { properties: [] };
  }
}

/** The declarations that a type names at its top, with an input view counting as its original. */
function namedBy(type: Type, { declarations }: Model): Id[] {
  const inner = isGlobal(type, '$Exact') ? type.arguments : alternativesOf(type).flatMap(partsOf);
  return inner.flatMap((part) => {
    const named = part.kind === 'reference' ? declarations.get(part.id) : undefined;
    return (named?.kind === 'alias' && named.inputOf) || (named?.id ?? []);
  });
}

/** An argument is an exported constant of its type, such as a plug-in, or else `any`. */
function argumentsFor(call: Signature | undefined, model: Model, samples: Samples): string {
  const values = (call?.parameters ?? [])
    .filter(isRequired)
    .map(
      ({ type }) => namedBy(type, model).flatMap((id) => samples.get(id) ?? [])[0] ?? 'anything',
    );
  return `(${values.join(', ')})`;
}

/** The generic ones first, as only they infer anything. */
function methodCalls({ properties }: Members, model: Model, samples: Samples): string[] {
  const methods = properties.flatMap(({ name, type }) => {
    const { call } = membersOf(type, model);
    return call && isIdentifier(name) ? [{ name, call }] : [];
  });
  return methods
    .toSorted((a, b) => b.call.typeParameters.length - a.call.typeParameters.length)
    .slice(0, MAX_METHODS)
    .map(({ name, call }) => `value.${name}${argumentsFor(call, model, samples)};`);
}

function statementFor(
  declaration: Declaration,
  model: Model,
  samples: Samples,
): string | undefined {
  const own = membersOf(declaration, model);
  const name = `all.${declaration.name}`;
  const [value, members] =
    declaration.kind === 'class'
      ? [`new ${name}${argumentsFor(declaration.constructors[0], model, samples)}`, own]
      : own.call
        ? [name + argumentsFor(own.call, model, samples), membersOf(own.call.result, model)]
        : [name, own];
  const calls = methodCalls(members, model, samples);
  const isGeneric = (own.call?.typeParameters.length ?? 0) > 0;
  return calls.length > 0 || isGeneric
    ? `{ const value = ${value}; ${calls.join(' ')} }`
    : undefined;
}

/** A source file that uses the conversion. Its errors mean nothing: what counts is that Flow answers. */
export function printExercise(model: Model): string | undefined {
  const exported = [...new Set(exportedValues(model.modules))].flatMap(
    (id) => model.declarations.get(id) ?? [],
  );
  const samples = new Map(
    exported.flatMap((each) =>
      each.kind === 'constant'
        ? namedBy(each.type, model).map((id) => [id, `all.${each.name}`] as const)
        : [],
    ),
  );
  const statements: string[] = [];
  // Those in a namespace come last.
  for (const declaration of exported.toSorted((a, b) => a.path.length - b.path.length)) {
    const statement = statementFor(declaration, model, samples);
    if (statement && statements.push(statement) === MAX_EXPORTS) break;
  }
  if (statements.length === 0) return undefined;
  return [
    `import * as all from ${quoted(sharedModuleOf(model.name))};`,
    'declare var anything: any;',
    ...statements,
  ].join('\n');
}
