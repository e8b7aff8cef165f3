// interface Options { names: string[] }   function run(options: Options): Options
// -> type Options = {names: Array<string>}   type Options$In = {readonly names: ReadonlyArray<string>}
//    function run(options: Options$In): Options
//
// TypeScript lets code write to an array or a property and still pass a narrower one; Flow does not.
// So what code passes is read-only throughout, and a named type is declared again for that use.
import { appliedToItself, isVariable, output, union } from '../model/build.ts';
import { FILTERS, MODIFIERS, VARIANCES } from '../model/language.ts';
import type {
  Alias,
  Declaration,
  Global,
  Id,
  Interface,
  Model,
  Node,
  Reference,
  Signature,
  Type,
  TypeParameter,
  View,
} from '../model/nodes.ts';
import { isAlways, mayBeFunction } from '../model/outlines.ts';
import { exportedTypes, exportedValues } from '../model/uses.ts';
import { isClosed } from '../model/variables.ts';
import { mapChildren } from '../model/walk.ts';
import type { Pass } from './pass.ts';

/** `callback` is `out`, but the functions in it are written by users and not called by them. */
type Use = View | 'callback';

const inputIdOf = (id: Id): Id => `${id} in`;

/** An interface with methods, as users may write it: any object with members that fit. */
function inputTypeOf({ id, typeParameters, body, allMembers, implementers = [] }: Interface): Type {
  // What the package itself made passes by name, which is quicker and infers more.
  const own = output(appliedToItself(id, typeParameters));
  return union([own, { ...(allMembers ?? body), form: 'interface' }, ...implementers.map(output)]);
}

function inputViewOf(declaration: Alias | Interface): Alias {
  const { id, path, qualifiers, origin, typeParameters } = declaration;
  return {
    ...(declaration.kind === 'alias' ? declaration : { type: inputTypeOf(declaration) }),
    kind: 'alias',
    id: inputIdOf(id),
    inputOf: id,
    path,
    qualifiers,
    origin,
    suffix: '$In',
    doc: undefined,
    typeParameters: typeParameters.map((each) => ({ ...each, variance: each.inputVariance })),
  };
}

class Views {
  readonly done = new Map<Id, Declaration>();
  readonly #source: Model['declarations'];
  readonly #pending = new Map<Id, Declaration>();
  readonly #seen = new Set<Id>();

  constructor(source: Model['declarations']) {
    this.#source = source;
  }

  /** Gives their views to these declarations and to all that they name. */
  finish(ids: readonly Id[], isForUsers: boolean): void {
    for (const id of ids) this.#need(id);
    for (const [id, declaration] of this.#pending) {
      const isAlias = declaration.kind === 'alias';
      const isCallback = isAlias && isForUsers && declaration.origin !== 'synthetic';
      const use = isAlias && declaration.inputOf ? 'in' : isCallback ? 'callback' : 'out';
      const plain =
        declaration.kind === 'interface'
          ? { ...declaration, allMembers: undefined, implementers: undefined }
          : declaration;
      this.done.set(id, this.#children(plain, use));
    }
    this.#pending.clear();
  }

  #need(id: Id, make = () => this.#source.get(id)): void {
    const declaration = this.#seen.has(id) ? undefined : make();
    this.#seen.add(id);
    if (declaration) this.#pending.set(id, declaration);
  }

  #children<N extends Node>(node: N, use: Use | ((field: string) => Use)) {
    return mapChildren(node, (child, field) =>
      this.#view(child, typeof use === 'string' ? use : use(field)),
    );
  }

  #view(node: Node, use: Use): Node {
    const isInput = use === 'in';
    const plain = isInput ? 'in' : 'out';
    switch (node.kind) {
      case 'byView':
        return this.#view(isInput ? node.input : node.output, use);
      case 'output':
        return this.#view(node.type, 'out');
      case 'typeof':
        this.#need(node.id);
        return node;
      case 'reference':
        return this.#reference(node, use);
      case 'global':
        return this.#global(node, plain);
      case 'signature':
        return this.#signature(node, use !== 'out');
      case 'typeParameter':
        // In an input view, a default is read like the argument that it stands for.
        return this.#children(node, (field) =>
          field === 'bound' || (isInput && node.variance === 1) ? 'in' : 'out',
        );
      case 'property': {
        // An optional function is a hook that users fill in.
        const held = node.isOptional && !isInput ? 'callback' : use;
        const marked = isInput ? { ...node, isReadonly: true } : node;
        return this.#children(marked, (field) => (field === 'type' ? held : 'in'));
      }
      case 'index':
        return this.#children(isInput ? { ...node, isReadonly: true } : node, (field) =>
          field === 'key' ? 'out' : use,
        );
      case 'array':
        return this.#children(isInput ? { ...node, isReadonly: true } : node, use);
      case 'tuple':
        return this.#children(isInput ? { ...node, isInput, isReadonly: true } : node, use);
      case 'object':
      case 'union':
      case 'intersection':
        return this.#children(isInput ? { ...node, isInput } : node, use);
      case 'mapped':
        return this.#children({ ...node, isInput }, (field) => (field === 'value' ? use : 'out'));
      case 'conditional':
        return this.#children(node, (field) =>
          field === 'check' ? 'out' : field === 'pattern' ? 'in' : use,
        );
      case 'indexed':
        return this.#children(node, (field) =>
          field === 'object' && isClosed(node.object) ? use : 'out',
        );
      case 'keyof':
      case 'guard':
      case 'attributes':
        return this.#children(node, 'out');
      default:
        return this.#children(node, use);
    }
  }

  #signature(node: Signature, isInput: boolean): Signature {
    const withOutputBound = (each: TypeParameter): TypeParameter => {
      const isSettled = node.parameters.some(({ type }) => isVariable(type, each.name));
      return each.default || isSettled ? each : { ...each, outputBound: each.bound };
    };
    const marked = { ...node, isInput, typeParameters: node.typeParameters.map(withOutputBound) };
    return this.#children(marked, (field) => ((field === 'result') === isInput ? 'in' : 'out'));
  }

  #global(node: Global, view: View): Type {
    const { name } = node;
    const viewAt = (index: number): View => {
      if (index === 1 && (name === 'Exclude' || name === 'Extract')) return 'in';
      const isFiltered = index === 0 && (MODIFIERS.includes(name) || FILTERS.includes(name));
      // A mutable container must hold exactly what code gets from elsewhere.
      return isFiltered || (VARIANCES.get(name)?.[index] === 1 && name !== 'Class') ? view : 'out';
    };
    const types = node.arguments.map((type, index) => this.#view(type, viewAt(index)) as Type);
    return { ...node, isInput: view === 'in', arguments: types };
  }

  #reference(node: Reference, use: Use): Type {
    const target = this.#source.get(node.id);
    const isType = target?.kind === 'alias' || target?.kind === 'interface';
    const isCallback =
      use === 'callback' &&
      mayBeFunction(node) &&
      isAlways(node.outlines ?? [], 'function', 'text');
    const takesInput = isType && target.hasInputView && (use === 'in' || isCallback);
    const id = takesInput ? inputIdOf(node.id) : node.id;
    this.#need(id, takesInput ? () => inputViewOf(target) : undefined);

    const isLoose = use === 'in' && (takesInput || (target?.kind === 'alias' && !target.isData));
    // In `Validator<Rules>`, a function that code gets, `Rules` is what code passes to it.
    const isFunctionAlias = target?.kind === 'alias' && isAlways(node.outlines ?? [], 'function');
    const types = node.arguments.map((type, index) => {
      const declared = isType ? target.typeParameters[index] : undefined;
      const variance = takesInput ? declared?.inputVariance : declared?.variance;
      // The props of a class component are what code passes.
      const isPassed = use === 'out' && variance === -1 && isFunctionAlias && isClosed(type);
      const isInput = node.member ? index === 0 : isPassed || (isLoose && variance === 1);
      return this.#view(type, isInput ? 'in' : 'out') as Type;
    });
    return { ...node, id, arguments: types };
  }
}

export const inputViews: Pass = (model) => {
  const views = new Views(model.declarations);
  views.finish(exportedValues(model.modules), false);
  // A type that no value leads to is one that only users make.
  views.finish(exportedTypes(model.modules), true);
  return { ...model, declarations: views.done };
};
