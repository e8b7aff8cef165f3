// A package's TypeScript types may add to another's, with `declare module 'other'` or
// `declare global`. Its conversion then has a class that carries the added members, and the file
// that they are for refers to that class:
//
//   declare export class Extension0<Self> { readonly tz: (zone: string) => Self }
//   declare class Moment { readonly tz: momentTimezone$Extension0<Moment>['tz'] }
//
// So the types stay in the package's own file, and the lock needs only the members' names.

/** Each list of members has spaces between them, and `?` after one that is optional. */
export const MEMBER_KINDS = ['methods', 'readonly', 'writable', 'blank', 'types'] as const;
export type MemberKind = (typeof MEMBER_KINDS)[number];

/** Where members go. With no `module` it is a global, and with no `name` the module or the globals themselves. */
export interface Place {
  module?: string;
  /** As TypeScript has it, with dots for namespaces. */
  name: string;
}

/**
 * What a package adds in one place. A `blank` member has an empty interface as its type, which users
 * are meant to fill. `types` are no members, but new names of types.
 */
export interface Extension extends Place, Partial<Record<MemberKind, string>> {
  /** How many type parameters its class has after `Self`. */
  parameters?: number;
  /** For a global: the package that declares it, or `dom` or `language` for TypeScript's library. */
  declaredBy?: string;
  /** It holds only where one of these subpaths is imported. */
  when?: string[];
}

/** The module of a conversion that exports the classes. */
export const carriersModuleOf = (name: string): string => `${name}/$types/$extensions`;
export const carrierNameOf = (index: number): string => `Extension${index}`;

/** The start of the place of each change that an extension makes. See `regionOf`. */
export const EXTENSION_MARK = 'extension:';

export interface AddedMember {
  key: string;
  kind: MemberKind;
  isOptional: boolean;
}

/** The property of the class that has a member's type. A type may share its name with a value. */
export const carrierKeyOf = ({ key, kind }: AddedMember): string =>
  kind === 'types' ? `${key}$Type` : key;

export function listMembers(members: readonly AddedMember[]): Partial<Record<MemberKind, string>> {
  const lists: Partial<Record<MemberKind, string>> = {};
  for (const { key, kind, isOptional } of members) {
    const word = key.replace(/[ ?%]/g, encodeURIComponent) + (isOptional ? '?' : '');
    lists[kind] = lists[kind] === undefined ? word : `${lists[kind]} ${word}`;
  }
  return lists;
}

export function membersOfExtension(extension: Extension): AddedMember[] {
  return MEMBER_KINDS.flatMap((kind) =>
    (extension[kind]?.split(' ') ?? []).map((word) => ({
      key: word.replace(/\?$/, '').replace(/%(20|3F|25)/g, decodeURIComponent),
      kind,
      isOptional: word.endsWith('?'),
    })),
  );
}

/** `Request of express`, as a report names it. */
export function describePlace({ module, name }: Place): string {
  return [name, module].filter(Boolean).join(' of ') || 'the globals';
}
