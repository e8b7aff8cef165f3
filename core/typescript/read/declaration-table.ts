import {
  MAX_DECLARATION_TYPES,
  MAX_PEER_TYPES,
  MAX_REMOTE_TYPES,
  SMALL_DECLARATION_TYPES,
  type Budget,
} from '../limits.ts';
import type { Declaration, Id } from '../model/nodes.ts';

/** `isPastBudget` asks for a declaration that is `any`, and so leads to no others. */
type Read = (id: Id, isPastBudget: boolean) => Declaration;

/** Whose a declaration is. One of any other package counts as that of the first to need it. */
export interface Owner {
  kind: 'own' | 'peer' | 'other';
  package?: string;
  /** It is a class or an interface. An alias may be a step in working out a type that is near. */
  isShape?: boolean;
  /** It is a node of a syntax tree, which code walks to any depth. */
  isNode?: boolean;
  /** It serves code that uses another package, so the classes and interfaces behind it are remote. */
  isForOthers?: boolean;
}

interface Pending {
  id: Id;
  read: Read;
  /** How many declarations lie between it and the modules. */
  distance: number;
  isOfPeer: boolean;
  /** How many classes and interfaces lie between it and the modules, itself included. */
  shapes: number;
  /** It is a class or an interface that is deep, or of a package that nothing near the exports names. */
  isRemote: boolean;
}

/** Declarations this near to the exports, such as a component and its props, have twice the budget. */
const NEAR = 2;

class PastBudget extends Error {}

/** The model's declarations. Each gets its id when it is first needed, and is read later. */
export class DeclarationTable {
  readonly declarations = new Map<Id, Declaration>();
  /** What classes and interfaces extend. An heir is of no use without its base, so that may be of any size. */
  readonly bases = new Set<Id>();
  readonly #budget: Budget;
  readonly #ids = new Map<unknown, Map<string, Id>>();
  readonly #pending: Pending[] = [];
  readonly #nearPackages = new Set<string | undefined>([undefined]);
  #current: Pending | undefined;
  #count = 0;
  /** How many types have been read: in all, for peers, for remote packages, and as `Budget.total` counts them. */
  readonly #types = { all: 0, ofPeers: 0, remote: 0, counted: 0 };
  /** The count of all types at which the current declaration is given up. */
  #limit = Infinity;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** The one declaration of `subject` in this role. */
  idOf(subject: unknown, role: string, read: Read, owner: Owner = { kind: 'other' }): Id {
    const roles = this.#ids.get(subject) ?? new Map<string, Id>();
    let id = roles.get(role);
    if (id === undefined) {
      id = String(++this.#count);
      this.#ids.set(subject, roles.set(role, id));
      this.#pending.push({ id, read, ...this.#placeOf(owner) });
    }
    return id;
  }

  #placeOf(owner: Owner): Omit<Pending, 'id' | 'read'> {
    const { kind, package: name, isShape = false, isNode, isForOthers } = owner;
    const user = this.#current;
    const distance = user ? user.distance + 1 : 0;
    const shapes = isForOthers
      ? this.#budget.shapes
      : (user?.shapes ?? 0) + (isShape && !isNode ? 1 : 0);
    if (distance <= NEAR) this.#nearPackages.add(name);
    return {
      distance,
      shapes,
      isOfPeer: user !== undefined && kind !== 'own' && (kind === 'peer' || user.isOfPeer),
      isRemote: isShape && (shapes > this.#budget.shapes || !this.#nearPackages.has(name)),
    };
  }

  /** Reads what has an id, and all that this needs in turn, the nearest first. */
  readPending(): void {
    const types = this.#types;
    for (const pending of this.#pending) {
      const before = types.all;
      this.#current = pending;
      this.declarations.set(pending.id, this.#readWithinBudget(pending));
      const size = types.all - before;
      if (pending.isOfPeer) types.ofPeers += size;
      if (pending.isRemote) types.remote += size;
      if (pending.distance > 0) types.counted += Math.min(size, SMALL_DECLARATION_TYPES);
    }
    this.#current = undefined;
    this.#pending.length = 0;
  }

  /** Notes that a type is being read, and says how many have been. */
  countType(): number {
    if (++this.#types.all > this.#limit) throw new PastBudget();
    return this.#types.all;
  }

  #isPastBudget({ id, isOfPeer, isRemote, distance }: Pending): boolean {
    const { ofPeers, remote, counted } = this.#types;
    if (isRemote && remote > MAX_REMOTE_TYPES && !this.bases.has(id)) return true;
    if (isOfPeer) return ofPeers > MAX_PEER_TYPES;
    return distance > 0 && counted > this.#budget.total * (distance > NEAR ? 1 : 2);
  }

  #readWithinBudget(pending: Pending): Declaration {
    const { id, read, isOfPeer } = pending;
    const { all } = this.#types;
    const isPastBudget = this.#isPastBudget(pending);
    const mustBeSmall = isOfPeer || all > this.#budget.ofAnySize;
    const isUnlimited = isPastBudget || (this.bases.has(id) && !isOfPeer);
    const size = mustBeSmall ? SMALL_DECLARATION_TYPES : MAX_DECLARATION_TYPES;
    this.#limit = isUnlimited ? Infinity : all + size;
    try {
      return read(id, isPastBudget);
    } catch (error) {
      if (!(error instanceof PastBudget)) throw error;
      this.#limit = Infinity;
      return read(id, true);
    } finally {
      this.#limit = Infinity;
    }
  }
}
