// connect(options: {port?: number})   ->   connect(options: {port?: number} & Known$<'port'>)
//
// TypeScript refuses a misspelt key in a literal, and Flow only if the type is exact. But an exact
// type would refuse the package's own inexact objects and all instances. `Known$` is an interface
// with an indexer for the right keys: it takes those, and refuses an object that has another key.
import {
  alternativesOf,
  EMPTY,
  global,
  interfaceOf,
  intersection,
  isVariable,
  literal,
  readonly,
  reference,
  union,
  UNKNOWN,
} from '../model/build.ts';
import { joinKeys, keyFinder, type Keys } from '../model/keys.ts';
import { isIteratorKey } from '../model/names.ts';
import type { Alias, Id, Model, Node, Parameter, Signature, Type } from '../model/nodes.ts';
import { outlinesOf } from '../model/outlines.ts';
import { isElement, sourcesOf } from '../model/signatures.ts';
import { bodyOf } from '../model/variables.ts';
import {
  findPlace,
  forEachNode,
  rewriteModel,
  someChild,
  withDeclarations,
  type Place,
} from '../model/walk.ts';
import type { Pass } from './pass.ts';

/** A type with more required properties for each optional one is data, which code passes on as it is. */
const MAX_REQUIRED_PER_OPTION = 2;
/** If the package's own objects have more further keys than this, a typo could be any of them. */
const MAX_FURTHER_KEYS = 80;
const MIN_OWN_PROPS = 3;
const MAX_ALTERNATIVES = 8;

/** React's types used to give every component `children`, and older packages count on that. */
const OF_COMPONENTS = [literal('ref'), literal('children')];

const isOptions = ({ optional, required, hasMethod, hasAttributes }: Keys): boolean =>
  hasAttributes || (!hasMethod && optional > 0 && required <= optional * MAX_REQUIRED_PER_OPTION);

/** An object in which this key has a value. */
const having = (name: string): Type => interfaceOf(readonly(name, global('NonNullable', UNKNOWN)));

/** For each key, the keys of the objects with it that code gets from the package. */
function indexOutputs(model: Model, keysOf: (type: Type) => Keys | undefined) {
  const index = new Map<string, ReadonlySet<string>[]>();
  for (const declaration of model.declarations.values()) {
    forEachNode(declaration, (node) => {
      const isObject =
        node.kind === 'intersection' || (node.kind === 'object' && node.form !== 'body');
      const names = isObject && !node.isInput ? keysOf(node)?.names : undefined;
      for (const name of names ?? []) {
        if (!index.has(name)) index.set(name, []);
        if (names) index.get(name)?.push(names);
      }
    });
  }
  return index;
}

/** Whether a type only asks questions of this type parameter, and does not hand on its value. */
function onlyAsks(node: Node, name: string): boolean {
  if (node.kind === 'variable') return node.name !== name;
  if (node.kind === 'indexed' || (node.kind === 'reference' && node.isComputed)) return true;
  return !someChild(
    node,
    (child, field) => field !== 'check' && field !== 'pattern' && !onlyAsks(child, name),
  );
}

/** TypeScript checks no key against a bound or a pattern. */
const isChecked = (place: Place | undefined): boolean =>
  !findPlace(place, ({ parent, field }) => parent.kind === 'typeParameter' || field === 'pattern');

/** The values of which a type may take a parameter, and then join it with other properties. */
function valuesTakenApart(model: Model): Set<Id> {
  const ids = new Set<Id>();
  rewriteModel(model, {
    typeof({ id }, place) {
      if (['item', 'global', 'reference', 'conditional'].includes(place?.parent.kind ?? ''))
        ids.add(id);
      return undefined;
    },
  });
  return ids;
}

export const knownKeys: Pass = (model, context) => {
  if (!context.target.knownKeys) return model;
  const keysOf = keyFinder(model);
  const outputs = indexOutputs(model, keysOf);
  const takenApart = valuesTakenApart(model);
  const added = new Map<Id, Alias>();

  /** The package's own objects must pass, also those that extend the type. */
  function furtherKeys({ names }: Keys): string[] {
    const wanted = [...names];
    const heirs = (outputs.get(wanted[0] ?? '') ?? []).filter(
      (keys) => keys.size > names.size && wanted.every((name) => keys.has(name)),
    );
    return [...new Set(heirs.flatMap((keys) => [...keys]))].filter((name) => !names.has(name));
  }

  /** The attributes of SVG and of single tags, which `TagKeys$` lacks, stand once in the libdef. */
  function tagKeys(names: readonly string[]): Type {
    const id = 'tag keys';
    const known = added.get(id)?.type ?? EMPTY;
    const type = union([known, ...names.map(literal)]);
    const head = { id, path: ['Attribute'], suffix: '$Keys', typeParameters: [], isKept: true };
    added.set(id, { ...head, kind: 'alias', origin: 'synthetic', type });
    return reference(id);
  }

  /** The keys that the other overloads take in this place. Such a key must lead Flow on to those. */
  function keysOfOverloads(node: Signature, index: number, place: Place | undefined): string[] {
    const parent = place?.parent;
    const all =
      parent?.kind === 'object'
        ? parent.calls
        : parent && 'signatures' in parent
          ? parent.signatures
          : [];
    return (all.length > 1 ? all : []).flatMap(({ parameters }) => {
      const other = parameters.length === node.parameters.length ? parameters[index] : undefined;
      return [...((other && keysOf(other.type)?.names) ?? [])];
    });
  }

  function knownFor(
    keys: Keys,
    isProps: boolean,
    subject: Type | undefined,
    reserved: readonly string[] = [],
  ): Type | undefined {
    // A tag's props with few of their own would seem extended by all other props.
    const ofHeirs = keys.hasAttributes && keys.names.size < MIN_OWN_PROPS ? [] : furtherKeys(keys);
    const further = ofHeirs.filter((name) => !reserved.includes(name));
    if (further.length > MAX_FURTHER_KEYS) return undefined;
    if (keys.hasAttributes && !context.global('JSX$ElementPropName')) return undefined;
    const alias = subject?.kind === 'reference' ? model.declarations.get(subject.id) : undefined;
    // Small sets of options with the same heirs then have the same list, which is declared once.
    const isSorted = further.length > keys.names.size;
    const isPlain =
      !isSorted &&
      alias?.kind === 'alias' &&
      alias.typeParameters.length === 0 &&
      alias.type.kind === 'object' &&
      !alias.type.attributes &&
      (context.target.freeMethods || !alias.type.properties.some(({ isMethod }) => isMethod));
    const own = [...keys.names].filter((name) => !isIteratorKey(name));
    const listed = isPlain ? further : [...own, ...further];
    const type = global(
      'Known$',
      union([
        ...(isPlain ? [{ kind: 'keyof', type: reference(alias.id) } as const] : []),
        ...(isSorted ? listed.toSorted() : listed).map(literal),
        ...(keys.tagNames?.length ? [tagKeys(keys.tagNames)] : []),
        ...(keys.hasAttributes ? [global('TagKeys$')] : isProps ? OF_COMPONENTS : []),
      ]),
    );
    if (!alias || (isPlain && further.length === 0) || further.length < ofHeirs.length) return type;
    const id = `${alias.id} keys${isProps ? ' of props' : ''}`;
    const { path, qualifiers } = alias;
    added.set(id, {
      kind: 'alias',
      id,
      path,
      qualifiers,
      suffix: '$Keys',
      origin: 'synthetic',
      typeParameters: [],
      type,
    });
    return reference(id);
  }

  /** `MaybePromise<Options>`, of which one alternative is its argument. */
  const holdsAsAlternative = (type: Type): boolean =>
    type.kind === 'reference' &&
    (type.outlines ?? []).some(({ variable }) => {
      const given = typeof variable === 'number' ? type.arguments[variable] : undefined;
      const keys = given && keysOf(given);
      return keys !== undefined && isOptions(keys);
    });

  /** In `size<O extends Options>(options: O): Result<O>`, a further key could only be a mistake. */
  function checkByBound(given: Parameter, { typeParameters, parameters, result }: Signature): Type {
    const { type } = given;
    const declared = typeParameters.find(({ name }) => isVariable(type, name));
    const keys = declared?.bound && keysOf(declared.bound);
    if (!declared || !keys || keys.required > 0 || keys.optional < MIN_OWN_PROPS) return type;
    const { name, bound } = declared;
    if (keys.hasAttributes || !onlyAsks(result, name) || sourcesOf(name, parameters).length > 1)
      return type;
    const known = knownFor(keys, false, bound);
    return known ? intersection([type, known], true) : type;
  }

  /** Flow types no callback through `(A | B) & Known$`, so each alternative is checked by itself. */
  function spelledOut(type: Type): readonly Type[] {
    const body = (keysOf(type) ?? holdsAsAlternative(type)) && bodyOf(type, model);
    const parts = body ? alternativesOf(body) : [];
    const inner = parts.length > MAX_ALTERNATIVES ? parts : parts.flatMap(spelledOut);
    return inner.length > 1 ? inner : [type];
  }

  function check(type: Type, isProps = false, reserved?: readonly string[]): Type {
    if (type.kind === 'array') return { ...type, element: check(type.element) };
    const alternatives = alternativesOf(type).flatMap(spelledOut);
    const objects = alternatives.filter((each) => keysOf(each));
    if (objects.length > MAX_ALTERNATIVES) return type;
    const others = alternatives.filter((each) => !objects.includes(each));
    const keys = joinKeys(objects.map(keysOf), false);
    // An alternative with keys that are not known could be the one that has the others.
    const isOpen = others.some((each) =>
      outlinesOf(each).some(({ form }) => form === 'open' || form === 'variable'),
    );
    const isWanted =
      keys &&
      objects.length > 0 &&
      !isOpen &&
      (isOptions(keys) || (isProps && keys.names.size > 0));
    // Flow would not type a callback that one alternative has and another only lets pass.
    const isAmbiguous = objects.some((each) =>
      keys?.callbacks.some((name) => !keysOf(each)?.names.has(name)),
    );
    const listFor = (each: Type): Type | undefined => {
      const own = keysOf(each);
      if (!isWanted || !own) return undefined;
      if (!isAmbiguous)
        return knownFor(keys, isProps, objects.length === 1 ? each : undefined, reserved);
      const foreign = keys.callbacks.filter((name) => !own.names.has(name));
      const names = new Set([...keys.names].filter((name) => !foreign.includes(name)));
      return knownFor({ ...keys, names }, isProps, undefined, [...(reserved ?? []), ...foreign]);
    };
    const [first] = objects;
    const shared = first && listFor(first);
    if (!shared && !others.some(({ kind }) => kind === 'array')) return type;
    const checkOne = (each: Type): Type => {
      if (!objects.includes(each)) return each.kind === 'array' ? check(each) : each;
      const listed = isAmbiguous && each !== first ? listFor(each) : shared;
      const known = listed && union([listed, ...(keys?.choosers ?? []).map(having)], true);
      return known ? intersection([each, known], true) : each;
    };
    return union(alternatives.map(checkOne), true);
  }

  const rewritten = rewriteModel(model, {
    signature(node, place) {
      if (node.isInput || !isChecked(place)) return undefined;
      const owner = findPlace(place, ({ outer }) => !outer)?.parent;
      if (owner && 'origin' in owner && owner.kind !== 'class' && takenApart.has(owner.id))
        return undefined;
      const parameters = node.parameters.map((each, index) => {
        const type =
          each.type.kind === 'variable'
            ? checkByBound(each, node)
            : check(
                each.type,
                index === 0 && isElement(node.result),
                keysOfOverloads(node, index, place),
              );
        return type === each.type ? each : { ...each, type };
      });
      return { ...node, parameters };
    },
    object(node, place) {
      if (!node.isInput || !isChecked(place)) return undefined;
      return {
        ...node,
        properties: node.properties.map((each) => ({ ...each, type: check(each.type) })),
        indexes: node.indexes.map((each) => ({ ...each, value: check(each.value) })),
      };
    },
    // The keys of a union of objects alone are checked where it is used, perhaps with further parts.
    alias: (node) =>
      node.inputOf &&
      !node.isTree &&
      !keysOf(node.type) &&
      ['union', 'array'].includes(node.type.kind)
        ? { ...node, type: check(node.type) }
        : undefined,
  });
  return withDeclarations(rewritten, added.values());
};
