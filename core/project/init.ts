import path from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { isFile, readBytes, readText, decodeText } from '../base/read.ts';
import { encodedLike, writeFiles, type FileWrite } from '../base/write.ts';
import { CONFIG_FILE, CONFIG_VERSION } from './config.ts';
import { HOOK } from './hook.ts';
import { locateFlowRoots, type FlowRoot, type Whereabouts } from './locate.ts';
import { declaredIn, type Manifest } from './manifest.ts';

export interface InitChange {
  file: string;
  action: 'add' | 'update';
  what: string;
}

type Change = InitChange & Pick<FileWrite, 'content'>;

/** Flow reads the types that packages ship, but their errors are not the user's. */
const FLOWCONFIG = '[declarations]\n.*/node_modules/.*\n';

const BROWSER =
  /^(react-dom|preact|vue|jquery|next|vite|webpack|parcel|styled-components|react-router-dom|@testing-library\/(dom|react))$/;
const SERVER =
  /^(express|koa|fastify|next|ws|pg|cors|body-parser|commander|yargs|minimist|dotenv|fs-extra|glob|jest|mocha|@types\/node)$/;

/** Sets a project up, leaving whatever it has already. */
export async function init(
  whereabouts: Whereabouts,
  isDryRun: boolean,
): Promise<{ changes: InitChange[]; hints: string[] }> {
  const roots = await locateFlowRoots(whereabouts);
  // Package managers run the scripts of the monorepo's root.
  const manifest = roots[0]?.monorepo.members[0];
  const changes = [...roots.flatMap(missingFiles), ...(manifest ? hookInto(manifest) : [])];
  if (!isDryRun) writeFiles(changes.map(({ file, content }) => ({ path: file, content })));

  const names = new Set(
    [manifest ?? [], ...roots.map(({ packages }) => packages)]
      .flat()
      .flatMap(declaredIn)
      .map(({ name }) => name),
  );
  const absent = ['flow-bin', 'libdef'].filter((name) => !names.has(name));
  const hints = absent.length > 0 ? [`Add ${absent.join(' and ')} to devDependencies.`] : [];
  return { changes: changes.map(({ file, action, what }) => ({ file, action, what })), hints };
}

function missingFiles({ root, packages, monorepo }: FlowRoot): Change[] {
  const changes: Change[] = [];
  if (![root, monorepo.root].some((folder) => isFile(path.join(folder, CONFIG_FILE)))) {
    const env = environmentsFor(packages);
    const content = `{\n  "configVersion": ${CONFIG_VERSION},\n  "env": [${env.map((name) => `"${name}"`).join(', ')}]\n}\n`;
    changes.push({
      file: path.join(root, CONFIG_FILE),
      action: 'add',
      what: `environments: ${env.join(', ')}`,
      content,
    });
  }
  const flowconfig = path.join(root, '.flowconfig');
  if (!isFile(flowconfig))
    changes.push({
      file: flowconfig,
      action: 'add',
      what: 'marks the root for Flow',
      content: FLOWCONFIG,
    });
  return changes;
}

function environmentsFor(packages: readonly Manifest[]): string[] {
  const names = packages.flatMap(declaredIn).map(({ name }) => name);
  const isWeb = names.some((name) => BROWSER.test(name));
  return [
    ...(!isWeb || names.some((name) => SERVER.test(name)) ? ['node'] : []),
    ...(isWeb ? ['dom'] : []),
    ...(names.includes('react-dom') ? ['jsx'] : []),
    'intl',
  ];
}

/**
 * `prepare` follows a plain install and, unlike `postinstall`, is not run for a package's consumers.
 * npm runs `dependencies` after `npm install NAME` too. Yarn 2 and later run `postinstall` alone.
 */
function lifecycleScripts({ folder, packageManager = '' }: Manifest): string[] {
  const has = (file: string): boolean => isFile(path.join(folder, file));
  const isModernYarn =
    /^yarn@(?!1\.)/.test(packageManager) ||
    has('.yarnrc.yml') ||
    /^__metadata:/m.test(readText(path.join(folder, 'yarn.lock')) ?? '');
  if (isModernYarn) return ['postinstall'];
  const isNpm =
    !/^(yarn|pnpm|bun)@/.test(packageManager) &&
    !['yarn.lock', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'bun.lock'].some(has);
  return isNpm ? ['prepare', 'dependencies'] : ['prepare'];
}

function hookInto(manifest: Manifest): Change[] {
  const file = path.join(manifest.folder, 'package.json');
  const scripts = lifecycleScripts(manifest).filter(
    (name) => !String(manifest.scripts?.[name]).includes('libdef install'),
  );
  const original = readBytes(file);
  if (scripts.length === 0 || !original) return [];
  let text = decodeText(original);
  for (const name of scripts) {
    const existing = manifest.scripts?.[name];
    text = withScript(
      text,
      name,
      typeof existing === 'string' && existing.trim() ? `${existing} && (${HOOK})` : HOOK,
    );
  }
  return [
    {
      file,
      action: 'update',
      what: `runs \`libdef install\` in ${scripts.join(' and ')}`,
      content: encodedLike(original, text),
    },
  ];
}

/** Inserts text in the file's own indentation and line ends, and leaves every other character alone. */
function withScript(text: string, name: string, command: string): string {
  const [edit] = modify(text, ['scripts', name], command, {});
  if (!edit) return text;
  const [, eol, unit] = /(\r?\n)([ \t]+)"/.exec(text) ?? [];
  const isReplacement = edit.content === JSON.stringify(command);
  if (isReplacement || eol === undefined || unit === undefined) return applyEdits(text, [edit]);

  const comma = edit.content.startsWith(',') ? ',' : '';
  const entry = `${eol}${unit}${unit}"${name}": ${JSON.stringify(command)}`;
  const isNewSection = edit.content.startsWith(`${comma}"scripts"`);
  const closing = !comma && text[edit.offset + edit.length] === '}' ? eol + unit : '';
  const content = isNewSection
    ? `${comma}${eol}${unit}"scripts": {${entry}${eol}${unit}}`
    : comma + entry + closing;
  return applyEdits(text, [{ ...edit, content }]);
}
