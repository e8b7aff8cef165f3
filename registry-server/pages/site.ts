import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '../../core/base/hash.ts';
import { packageRoot } from '../../core/base/installation.ts';
import { asDefinitionId } from '../../core/catalog/overrides.ts';
import { compareVersions } from '../../core/catalog/versions.ts';
import {
  definitionsIn,
  overrideEntriesIn,
  type Stored,
} from '../../core/sources/registry/entries.ts';
import { textPathOf, type Entry } from '../../core/sources/registry/format.ts';
import type { ModuleExports, SearchTerms, TextLinks } from './data.ts';
import { homePage } from './home.ts';
import { documentOf, rootFrom } from './layout.ts';
import { missingPage } from './missing.ts';
import { overrideArticles } from './override.ts';
import { packagePage, type FindEntries, type VersionView } from './package.ts';
import { ASSET_FOLDER, HOME_PAGE, MISSING_PAGE, pagePathOf, SEARCH_TERMS } from './paths.ts';
import { releaseSpansOf } from './releases.ts';
import { searchTermsOf } from './search-terms.ts';
import { summariesOf, type Listed } from './summary.ts';

/** The slow work on a definition's text, which the caller can answer from a cache. */
export interface TextTools {
  /** The definition in the dialect of a release. */
  render(text: string, release: string): Promise<string>;
  exportsOf(text: string): Promise<ModuleExports[]>;
}

/** The web pages, after the assets and the renderings that they load. `texts` is by hash. */
export async function siteOf(
  indexes: readonly (readonly Stored[])[],
  texts: ReadonlyMap<string, string>,
  tools: TextTools,
): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const add = (file: string, text: string): string => {
    files.set(file, text);
    return file;
  };
  const addAsset = (text: string, ending: string): string =>
    add(`${ASSET_FOLDER}/${sha256(text).slice(0, 16)}.${ending}`, text);
  const assets = {
    style: addAsset(builtAsset('css'), 'css'),
    script: addAsset(builtAsset('js'), 'js'),
  };
  const current = indexes.flat().filter(isCurrent).map(idOf);
  const byPage = new Map(
    indexes.flatMap((all) => all.map((entry) => [pagePathOf(idOf(entry)), all])),
  );
  const find: FindEntries = (id) =>
    definitionsIn(byPage.get(pagePathOf(id)) ?? []).filter(isCurrent);
  const terms: SearchTerms = {};

  for (const [file, stored] of byPage) {
    const [id] = stored.map(idOf);
    const all = definitionsIn(stored);
    if (!id) continue;
    const outlines = new Map<Entry, ModuleExports[]>();
    for (const entry of all.filter(isCurrent))
      outlines.set(entry, await tools.exportsOf(texts.get(entry.sha256) ?? ''));
    terms[file] = searchTermsOf(outlines);

    const root = rootFrom(file);
    const linksOf = (entry: Entry): TextLinks => ({
      text: root + textPathOf(entry.sha256),
      outline: root + addAsset(JSON.stringify(outlines.get(entry)), 'json'),
    });
    const versions = await versionViewsOf(all, linksOf, async (entry, release) => {
      const written = texts.get(entry.sha256);
      if (written === undefined) return undefined;
      const text = await tools.render(written, release);
      return root + add(textPathOf(sha256(text)), text);
    });
    const overrides = overrideArticles(overrideEntriesIn(stored), texts, root);
    add(file, await documentOf(file, packagePage(id, versions, overrides, root, find), assets));
  }
  add(SEARCH_TERMS, JSON.stringify(terms));
  add(MISSING_PAGE, missingPage());
  add(HOME_PAGE, await documentOf(HOME_PAGE, homePage(summariesOf(current)), assets));
  return files;
}

const isCurrent = ({ superseded }: Stored): boolean => !superseded;
const idOf = (entry: Stored): Listed => ('kind' in entry ? entry : asDefinitionId(entry));

/** scripts/site.ts makes these from registry-server/browser/. */
function builtAsset(ending: string): string {
  return fs.readFileSync(path.join(packageRoot, 'dist', `site.${ending}`), 'utf8');
}

/** The newest first. */
async function versionViewsOf(
  all: readonly Entry[],
  linksOf: (entry: Entry) => TextLinks,
  publishRendering: (entry: Entry, release: string) => Promise<string | undefined>,
): Promise<VersionView[]> {
  const views: VersionView[] = [];
  for (const version of new Set(all.filter(isCurrent).map((entry) => entry.version))) {
    const revisions = all.filter((entry) => entry.version === version);
    const entries = revisions
      .filter(isCurrent)
      .map((entry) => ({ ...entry, links: linksOf(entry) }));
    const spans = await releaseSpansOf(entries, async (entry, release) => {
      const text = await publishRendering(entry, release);
      return text === undefined ? undefined : { ...entry.links, text };
    });
    views.push({ version, entries, spans, superseded: revisions.length - entries.length });
  }
  return views.sort((a, b) => compareVersions(b.version, a.version));
}
