import { LibdefError } from '../base/errors.ts';
import { labelOf } from '../catalog/definition.ts';
import { canonicalEnvironment, isBuiltInEnvironment } from '../catalog/environments.ts';
import { accepts, forDependent, forFlow } from '../catalog/select.ts';
import type { Dependency, Repository } from './repository.ts';

/** All that a definition sees on one release: itself first, then its `deps` and `envDeps` and theirs. */
export async function closureOf(
  definition: Dependency,
  release: string,
  repository: Repository,
  given: readonly Dependency[] = [],
): Promise<Dependency[]> {
  const closure = [definition, ...given];
  const has = (kind: string, name: string): boolean =>
    closure.some((member) => member.kind === kind && member.name === name);
  const missing = (needer: Dependency, what: string): LibdefError =>
    new LibdefError(
      'invalid-definition',
      `${labelOf(needer)} needs ${what}, which has no definition for this Flow`,
      {
        mend: 'Add that definition, or take it out of config.json.',
      },
    );

  for (const member of closure) {
    for (const [name, versions] of Object.entries(member.deps)) {
      if (has('npm', name)) continue;
      const found = forDependent(await repository.find('npm', name), versions, release);
      if (!found) throw missing(member, `${name} ${versions.join(' or ')}`);
      closure.push(found);
    }
    for (const name of member.envDeps) {
      const [found] = forFlow(await findEnvironment(name, repository), release);
      if (found && !has('environment', found.name)) closure.push(found);
      if (!found && !isBuiltInEnvironment(name, release))
        throw missing(member, `the environment ${name}`);
    }
  }
  return closure;
}

/** The other versions that its `deps` accept, beside the newest ones, which are in its closure. */
export async function olderDependencies(
  definition: Dependency,
  release: string,
  repository: Repository,
): Promise<Dependency[]> {
  const older: Dependency[] = [];
  for (const [name, versions] of Object.entries(definition.deps)) {
    const accepted = forFlow(await repository.find('npm', name), release).filter(({ version }) =>
      accepts(versions, version),
    );
    older.push(...accepted.filter(({ version }) => version !== accepted[0]?.version));
  }
  return older;
}

export async function findEnvironment(name: string, repository: Repository): Promise<Dependency[]> {
  const exact = await repository.find('environment', name);
  return exact.length > 0 ? exact : repository.find('environment', canonicalEnvironment(name));
}
