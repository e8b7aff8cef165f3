import { LibdefError } from '../base/errors.ts';
import { labelOf } from '../catalog/definition.ts';
import { accepts } from '../catalog/select.ts';
import { anyTestFor, isAny } from '../syntax/any.ts';
import { nodesOf, parse } from '../syntax/parse.ts';
import type { Repository } from './repository.ts';

/** Where one definition turns checking off. */
export interface AnyUses {
  definition: string;
  flowRange: string;
  /** All of them: `any` itself, and each use of an alias of it. */
  uses: number;
  /** The uses of each such alias, as in `type Unchecked = any`. */
  aliases: Record<string, number>;
}

/** `dependencies` are the libdefs from which `text` may take an alias. */
export function countAnyUses(
  text: string,
  dependencies: readonly string[],
): Pick<AnyUses, 'uses' | 'aliases'> {
  const tree = parse(text);
  const meansAny = anyTestFor([tree, ...dependencies.map(parse)]);
  const aliases = new Map<string, number>();
  let uses = 0;
  for (const node of nodesOf(tree, 'AnyTypeAnnotation', 'GenericTypeAnnotation')) {
    // Declaring an alias is no use of it, but users get one that is exported.
    const declaresAlias = /^(Declare)?TypeAlias$/.test(node.parent?.type ?? '');
    const isExported = /Export/.test(node.parent?.parent?.type ?? '');
    if ((declaresAlias && !isExported) || !meansAny(node)) continue;
    uses++;
    if (node.type === 'GenericTypeAnnotation' && node.id.type === 'Identifier' && !isAny(node))
      aliases.set(node.id.name, (aliases.get(node.id.name) ?? 0) + 1);
  }
  return { uses, aliases: Object.fromEntries(aliases) };
}

/** Counts for each definition that can be read. `checkLayout` reports the others. */
export async function anyUsesIn(repository: Repository): Promise<AnyUses[]> {
  const counts: AnyUses[] = [];
  for (const folder of repository.folders) {
    try {
      const { text, deps, flowRange } = await repository.load(folder);
      const dependencies: string[] = [];
      for (const [name, versions] of Object.entries(deps)) {
        const found = await repository.find('npm', name);
        dependencies.push(found.find(({ version }) => accepts(versions, version))?.text ?? '');
      }
      counts.push({ definition: labelOf(folder), flowRange, ...countAnyUses(text, dependencies) });
    } catch (error) {
      if (!(error instanceof LibdefError)) throw error;
    }
  }
  return counts;
}
