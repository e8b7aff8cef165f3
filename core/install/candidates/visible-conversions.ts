import { packageOf } from '../../project/folders.ts';
import type { Convertible } from '../../typescript/conversion.ts';
import type { PackageReader } from '../../typescript/package-contents.ts';
import { keyOf } from '../previous.ts';
import type { Choice } from './candidate.ts';

/**
 * The other conversions whose types the conversion of `name` may import: those of its dependencies
 * and of what its types import, and so on. Of two packages that depend on each other, only the later name sees the earlier.
 * So a conversion comes out the same whichever of the others were there first.
 */
export function conversionsVisibleTo(
  name: string,
  choices: ReadonlyMap<string, Choice>,
  reader: PackageReader,
): string[] {
  const folderOf = (each: string): string | undefined =>
    folderIfConverted(choices.get(keyOf({ kind: 'npm', name: each })));
  const dependenciesOf = (each: string): string[] => {
    const folder = folderOf(each);
    if (folder === undefined) return [];
    const { dependencies, imports } = reader.contentsOf(folder);
    const imported = Object.keys(imports).flatMap((module) => packageOf(module) ?? []);
    return [...new Set([...dependencies, ...imported])].filter(
      (other) => other !== each && folderOf(other),
    );
  };
  const visibleFrom = (each: string): string[] =>
    dependenciesOf(each).filter((other) => other < each || !reach(other, dependenciesOf).has(each));
  return [...reach(name, visibleFrom)].filter((other) => other !== name).sort();
}

function folderIfConverted(choice: Choice | undefined): string | undefined {
  const { candidate, dependency } = choice ?? {};
  const isConverted = candidate?.kind !== 'none' && candidate?.type === 'converted';
  return isConverted ? dependency?.installed?.folder : undefined;
}

/**
 * A large package is converted only as far as it is imported. The types of its plug-ins count too:
 * else each would bring a copy of those that it uses, and no copy fits the original.
 */
export function withImportsOfConversions(
  convertible: Convertible,
  choices: ReadonlyMap<string, Choice>,
  reader: PackageReader,
): Convertible {
  if (!convertible.imports) return convertible;
  const imports = { ...convertible.imports };
  for (const choice of choices.values()) {
    const folder = choice.name === convertible.name ? undefined : folderIfConverted(choice);
    if (folder === undefined) continue;
    const theirs = reader.contentsOf(folder).imports;
    for (const [module, known] of Object.entries(imports))
      if (known !== '*' && Object.hasOwn(theirs, module))
        imports[module] = [...new Set([...known, ...(theirs[module] ?? [])])].sort();
  }
  return { ...convertible, imports };
}

function reach(start: string, next: (name: string) => string[]): Set<string> {
  const reached = new Set([start]);
  for (const name of reached) for (const other of next(name)) reached.add(other);
  return reached;
}
