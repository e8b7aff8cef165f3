import path from 'node:path';
import { LibdefError } from '../../base/errors.ts';
import { writeFile } from '../../base/write.ts';
import type { DefinitionKind } from '../../catalog/definition.ts';
import { timeoutMs } from '../http/client.ts';
import { INDEX_FOLDER, ROOT_FILE, TEXT_FOLDER } from '../registry/format.ts';
import type { Remote } from '../remote.ts';
import type { AvailableDefinition, Source } from '../source.ts';
import { MAX_UNPACKED_BYTES, MAX_UNPACKED_FILES } from './contents.ts';
import { Copy } from './copy.ts';
import { git, tryGit } from './git-command.ts';

const FETCH_TIMEOUT_MS = 10 * 60_000;
const FULL_HASH = /^([\da-f]{40}|[\da-f]{64})$/;
const SHORT_HASH = /^[\da-f]{7,39}$/;
/** What is checked out of a repository, which may hold much else. */
const NEEDED = [
  'definitions',
  'npm',
  'environments',
  'overrides',
  ROOT_FILE,
  INDEX_FOLDER,
  TEXT_FOLDER,
];
/** Outranks `core.autocrlf` and every `.gitattributes`, which would change the files' hashes. */
const AS_COMMITTED = '* -text -eol -filter -ident -working-tree-encoding\n';

class MissingCommit extends LibdefError {
  constructor(origin: string, ref: string) {
    super('invalid-source', `the source ${origin} has no branch, tag or commit "${ref}"`, {
      mend: 'Check the ref after the # in its URL.',
    });
  }
}

function noneIfMissing(error: unknown): never[] {
  if (error instanceof MissingCommit) return [];
  throw error;
}

/** A git repository that holds definitions or a built registry, at a branch, a tag or a commit. */
export async function gitSource(remote: Remote): Promise<Source> {
  const copies = new Map<string, Copy>();
  const copyAt = (commit: string): Copy => {
    const copy =
      copies.get(commit) ?? new Copy(remote, commit, (folder) => checkOut(remote, commit, folder));
    copies.set(commit, copy);
    return copy;
  };
  const findAt = async (
    commit: string,
    kind: DefinitionKind,
    name: string,
  ): Promise<AvailableDefinition[]> =>
    (await copyAt(commit).find(kind, name)).map((offer) => ({
      ...offer,
      commit: FULL_HASH.test(commit) ? commit : undefined,
    }));

  const { ref = 'HEAD', origin } = remote.address;
  const head = FULL_HASH.test(ref)
    ? ref
    : await remote.current('the repository', async () => {
        const commit = await commitOf(remote, ref);
        // Only a commit that has arrived may take the place of the one in the cache.
        await copyAt(commit).list();
        return commit;
      });
  return {
    origin,
    list: () => copyAt(head).list(),
    find: (kind, name) => findAt(head, kind, name),
    findAt: (commit, kind, name) => findAt(commit, kind, name).catch(noneIfMissing),
    listOverrides: () => copyAt(head).listOverrides(),
    async findOverrides(name, commit = head) {
      const finding = copyAt(commit).findOverrides(name);
      const found = await (commit === head ? finding : finding.catch(noneIfMissing));
      return found.map((each) => ({
        ...each,
        commit: FULL_HASH.test(commit) ? commit : undefined,
      }));
    },
    refresh: () => copyAt(head).refresh(),
  };
}

async function commitOf({ address }: Remote, ref: string): Promise<string> {
  const args = ['ls-remote', '--', address.location, ref, `${ref}^{}`];
  const lines = (await git(address, args, { timeoutMs: 2 * timeoutMs() })).split('\n');
  const commits = new Map(lines.map((line) => [line.split('\t')[1], line.split('\t')[0]]));
  // In git's own order. `^{}` is the commit behind an annotated tag.
  const commit = [ref, `refs/tags/${ref}`, `refs/heads/${ref}`]
    .flatMap((name) => [`${name}^{}`, name])
    .map((name) => commits.get(name))
    .find((found) => found !== undefined);
  if (commit === undefined && !SHORT_HASH.test(ref)) throw new MissingCommit(address.origin, ref);
  return commit ?? ref;
}

/** Always stated, since the user's git may give a new repository another hash than the source has. */
async function objectFormatOf({ address }: Remote, commit: string): Promise<string> {
  const start = FULL_HASH.test(commit)
    ? commit
    : await git(address, ['ls-remote', '--', address.location], { timeoutMs: 2 * timeoutMs() });
  return /^[\da-f]{64}/.test(start) ? 'sha256' : 'sha1';
}

async function checkOut(remote: Remote, commit: string, folder: string): Promise<void> {
  const { address, context } = remote;
  remote.requireNetwork(`commit ${commit.slice(0, 7)}`);
  context.progress(`Fetching ${address.origin}`);
  const options = { cwd: folder, timeoutMs: FETCH_TIMEOUT_MS };
  const format = `--object-format=${await objectFormatOf(remote, commit)}`;
  await git(address, ['init', '--quiet', '--template=', format], options);
  writeFile(path.join(folder, '.git', 'info', 'attributes'), AS_COMMITTED);

  const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
  const from = ['--', address.location];
  const shallow = await tryGit(address, [...fetch, '--depth=1', ...from, commit], options);
  if (shallow.status !== 0) {
    // Not every server hands out a commit by its hash, and none does by a short one.
    const everything = ['+refs/heads/*:refs/all/heads/*', '+refs/tags/*:refs/all/tags/*'];
    await git(address, [...fetch, ...from, ...everything], options);
  }

  const tree = await tryGit(address, ['ls-tree', '-rlz', commit, '--', ...NEEDED], options);
  if (tree.status !== 0) throw new MissingCommit(address.origin, commit);
  const files = [...tree.stdout.matchAll(/ (\d+)\t([^/\0]+)[^\0]*\0/g)];
  const bytes = files.reduce((sum, [, size]) => sum + Number(size), 0);
  if (bytes > MAX_UNPACKED_BYTES || files.length > MAX_UNPACKED_FILES) {
    const limits = `${MAX_UNPACKED_BYTES >> 20} MiB or ${MAX_UNPACKED_FILES} files`;
    throw new LibdefError(
      'too-large',
      `the source ${address.origin} is over the limit of ${limits}`,
    );
  }
  const present = NEEDED.filter((name) => files.some(([, , top]) => top === name));
  if (present.length > 0)
    await git(address, ['checkout', '--quiet', commit, '--', ...present], options);
}
