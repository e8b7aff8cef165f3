import type {
  CallbackInterfaceType,
  CallbackType,
  EnumType,
  ExtendedAttribute,
  FieldType,
  IDLInterfaceMemberType,
  IDLRootType,
  TypedefType,
} from 'webidl2';
import { isSharedMixin } from './specs.ts';

export interface Container {
  type: 'interface' | 'interface mixin' | 'namespace';
  name: string;
  parent: string | null;
  mixins: string[];
  extAttrs: ExtendedAttribute[];
  members: IDLInterfaceMemberType[];
}

export interface Dictionary {
  type: 'dictionary';
  name: string;
  parent: string | null;
  fields: FieldType[];
}

export type Declaration =
  Container | Dictionary | CallbackInterfaceType | CallbackType | EnumType | TypedefType;

/** Every WebIDL declaration by name, with its partial declarations and mixins merged in. */
export type Platform = ReadonlyMap<string, Declaration>;

export function isContainer(declaration: Declaration | undefined): declaration is Container {
  return ['interface', 'interface mixin', 'namespace'].includes(declaration?.type ?? '');
}

function emptyDeclaration(root: Exclude<IDLRootType, { type: 'includes' }>): Declaration {
  const { name, extAttrs } = root;
  switch (root.type) {
    case 'dictionary':
      return { type: root.type, name, parent: root.inheritance, fields: [] };
    case 'interface':
    case 'interface mixin':
    case 'namespace':
      return {
        type: root.type,
        name,
        parent: root.inheritance ?? null,
        mixins: [],
        extAttrs,
        members: [],
      };
    default:
      return root;
  }
}

export function mergePlatform(idl: IDLRootType[]): Platform {
  const platform = new Map<string, Declaration>();
  const named = idl.filter((root) => root.type !== 'includes');
  for (const root of named) {
    if (!('partial' in root && root.partial)) platform.set(root.name, emptyDeclaration(root));
  }
  for (const root of named) {
    const whole = platform.get(root.name);
    if (root.type === 'dictionary') {
      if (whole?.type === 'dictionary') whole.fields.push(...root.members);
    } else if ('members' in root && isContainer(whole)) {
      whole.members.push(...root.members);
    }
  }
  for (const root of idl) {
    if (root.type !== 'includes') continue;
    const [target, mixin] = [platform.get(root.target), platform.get(root.includes)];
    if (!isContainer(target) || !isContainer(mixin)) continue;
    if (isSharedMixin(mixin.name)) target.mixins.push(mixin.name);
    else target.members.push(...mixin.members);
  }
  return platform;
}

/** A declaration and those that it inherits from, nearest first. */
export function lineage(platform: Platform, name: string | null): Declaration[] {
  const declaration = name === null ? undefined : platform.get(name);
  if (!declaration) return [];
  return [declaration, ...lineage(platform, 'parent' in declaration ? declaration.parent : null)];
}

/** The identifiers in an extended attribute, such as `Window` in `[Exposed=Window]`. */
export function attributeValues(attributes: ExtendedAttribute[], name: string): string[] {
  const value: unknown = attributes.find((attribute) => attribute.name === name)?.rhs?.value;
  if (typeof value === 'string') return [value];
  return Array.isArray(value) ? value.map((item: { value: string }) => item.value) : [];
}
