import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '../../core/base/hash.ts';
import { packageRoot } from '../../core/base/installation.ts';
import { forFlow } from '../../core/catalog/select.ts';
import { compareVersions } from '../../core/catalog/versions.ts';
import { MATRIX } from '../../core/dialect/eras.ts';
import { textPathOf, type Entry } from '../../core/sources/registry/format.ts';
import { homePage } from './home.ts';
import { documentOf, rootFrom } from './layout.ts';
import { packagePage, type Links, type ReleaseView, type VersionView } from './package.ts';
import { ASSET_FOLDER, HOME_PAGE, pagePathOf } from './paths.ts';
import { summariesOf } from './summary.ts';

/** A definition in the dialect of a release. */
export type Render = (text: string, release: string) => Promise<string>;

/** The web pages, after the assets and the renderings that they load. `texts` is by hash. */
export async function siteOf(
  indexes: readonly (readonly Entry[])[],
  texts: ReadonlyMap<string, string>,
  render: Render,
): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const store = (text: string, pathOf: (hash: string) => string): string => {
    const file = pathOf(sha256(text));
    files.set(file, text);
    return file;
  };
  const asset = (ending: string): string =>
    store(builtAsset(ending), (hash) => `${ASSET_FOLDER}/${hash.slice(0, 16)}.${ending}`);
  const assets = { style: asset('css'), script: asset('js') };
  const summaries = summariesOf(indexes.flat().filter(({ superseded }) => !superseded));
  const pages = new Set(summaries.map(({ page }) => page));

  for (const entries of indexes) {
    const [id] = entries;
    if (!id) continue;
    const file = pagePathOf(id);
    const root = rootFrom(file);
    const links: Links = {
      pageOf: (other) => (pages.has(pagePathOf(other)) ? root + pagePathOf(other) : undefined),
      textOf: (entry) => root + textPathOf(entry.sha256),
    };
    const versions = await versionsOf(entries, async (entry, release) => {
      const text = texts.get(entry.sha256);
      return text && root + store(await render(text, release), textPathOf);
    });
    files.set(file, await documentOf(file, packagePage(id, versions, links), assets));
  }
  return files.set(HOME_PAGE, await documentOf(HOME_PAGE, homePage(summaries), assets));
}

/** scripts/site.ts makes these from registry-server/browser/. */
function builtAsset(ending: string): string {
  return fs.readFileSync(path.join(packageRoot, 'dist', `site.${ending}`), 'utf8');
}

async function versionsOf(
  all: readonly Entry[],
  renderingOf: (entry: Entry, release: string) => Promise<string | undefined>,
): Promise<VersionView[]> {
  const views: VersionView[] = [];
  for (const version of new Set(all.map((entry) => entry.version))) {
    const revisions = all.filter((entry) => entry.version === version);
    const entries = revisions.filter(({ superseded }) => !superseded);
    const shown = new Set([...MATRIX, ...entries.flatMap(({ validated }) => validated)]);
    const releases: ReleaseView[] = [];
    for (const release of [...shown].sort(compareVersions)) {
      const [entry] = forFlow(entries, release);
      const standing = entry?.validated.includes(release) ? 'validated' : 'untested';
      if (entry) releases.push({ release, standing, text: await renderingOf(entry, release) });
      else releases.push({ release, standing: 'outside' });
    }
    views.push({ version, entries, releases, superseded: revisions.length - entries.length });
  }
  return views.sort((a, b) => compareVersions(b.version, a.version));
}
