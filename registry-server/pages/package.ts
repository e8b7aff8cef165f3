import { html } from 'hono/html';
import type { DefinitionId } from '../../core/catalog/definition.ts';
import { canonicalEnvironment } from '../../core/catalog/environments.ts';
import { accepts } from '../../core/catalog/select.ts';
import { compareVersions, describeFlowRange } from '../../core/catalog/versions.ts';
import { MATRIX } from '../../core/dialect/eras.ts';
import type { Entry } from '../../core/sources/registry/format.ts';
import type { ReleaseSpan, ReleaseStatus, TextLinks, ViewerData } from './data.ts';
import { commandBox, fact, getLibdef, type Markup, type Page } from './layout.ts';
import { pagePathOf } from './paths.ts';
import { statusOn } from './releases.ts';
import { shortVersion } from './summary.ts';

type Name = Pick<DefinitionId, 'kind' | 'name'>;

/** One version of a package, which has an entry for each of its Flow ranges. */
export interface VersionView {
  version: string;
  entries: (Entry & { links: TextLinks })[];
  superseded: number;
  spans: ReleaseSpan[];
}

/** The registry's current entries of a name. */
export type FindEntries = (name: Name) => readonly Entry[];

const STATUS_LABELS: Record<ReleaseStatus, { sign: string; words: string }> = {
  validated: { sign: '✓', words: 'validated' },
  untested: { sign: '?', words: 'not validated' },
  'built-in': { sign: '', words: 'built into this Flow' },
  outside: { sign: '–', words: 'outside its range' },
};

/** `versions` has the newest first, and `root` leads from the page to the top of the registry. */
export function packagePage(
  id: Name,
  versions: readonly VersionView[],
  overrides: readonly Markup[],
  root: string,
  find: FindEntries,
): Page {
  const tabs = versions.map(
    ({ version }) => html`<a href="#${version}">${shortVersion(version)}</a>`,
  );
  const body = html`<h1>${id.name}</h1>
    <p class="lead">
      ${id.kind === 'npm' ? 'Flow types for the npm package' : 'A Flow environment'}
    </p>
    ${id.kind === 'npm' && tabs.length > 0 ? html`<nav class="tabs" aria-label="Versions">${tabs}</nav>` : ''}
    <p class="notice" role="alert" hidden></p>
    ${versions.length === 0 ? conversionAdvice(id) : ''} ${overrides}
    ${versions.map((view) => section(id, view, (entry) => dependencyLinks(entry, root, find)))}`;
  return { title: `${id.name} · libdef registry`, body };
}

/** For a package that has only overrides here. */
function conversionAdvice({ name }: Name): Markup {
  return html`<h2>Install</h2>
    <p>
      libdef takes the package's usual types, and corrects them with the override for its version.
    </p>
    ${commandBox(`libdef install ${name}`)} ${getLibdef()}`;
}

function section({ name }: Name, view: VersionView, needsOf: (entry: Entry) => Markup[]): Markup {
  const { version, entries, superseded } = view;
  const range = /^v\d/.test(version) ? `@${shortVersion(version)}` : '';
  const releases = new Set([...MATRIX, ...entries.flatMap(({ validated }) => validated)]);
  return html`<section data-version="${version}" aria-label="${name}${range}">
    <h2>Install</h2>
    ${commandBox(`libdef install ${name}${range}`)} ${getLibdef()}
    <h2>Flow releases</h2>
    <ul class="grid">
      ${[...releases].sort(compareVersions).map((release) => tile(release, statusOn(release, entries)))}
    </ul>
    ${entries.map((entry) => facts(entry, needsOf(entry)))}
    ${superseded > 0 ? html`<p class="note">Earlier revisions kept for locks: ${superseded}</p>` : ''}
    ${viewer(view)}
  </section>`;
}

function tile(release: string, status: ReleaseStatus): Markup {
  const { sign, words } = STATUS_LABELS[status];
  return html`<li class="${status}">
    <button type="button" value="${release}" disabled>
      <b>${release}</b> <span><span aria-hidden="true">${sign}</span> ${words}</span>
    </button>
  </li>`;
}

/** Empty until the script fills it. */
function viewer({ entries, spans }: VersionView): Markup {
  const written = entries.map(({ flowRange, links }) => ({
    label: `As written${entries.length > 1 ? ` for ${describeFlowRange(flowRange)}` : ''}`,
    links,
  }));
  const data: ViewerData = { spans, written };
  return html`<div class="viewer" data-viewer="${JSON.stringify(data)}" hidden>
    <div class="bar">
      <h2>Definition</h2>
      <label
        >Dialect
        <select></select
      ></label>
      <a class="raw">Raw</a>
    </div>
    <p class="state" role="status"></p>
    <div class="panes">
      <nav class="outline" aria-label="Modules and exports">
        <input
          type="search"
          aria-label="Find an export"
          placeholder="Find an export"
          autocomplete="off"
          autocapitalize="none"
          spellcheck="false"
        />
        <ul></ul>
      </nav>
      <pre tabindex="0" role="region" aria-label="The definition"><code></code></pre>
    </div>
  </div>`;
}

/** Each leads to the version that an install would bring: the newest that `deps` accepts. */
function dependencyLinks({ deps, envDeps }: Entry, root: string, find: FindEntries): Markup[] {
  const packages = Object.entries(deps).map(([name, accepted]) => {
    const [newest] = find({ kind: 'npm', name })
      .filter(({ version }) => accepts(accepted, version))
      .sort((a, b) => compareVersions(b.version, a.version));
    const label = `${name} ${accepted.map(shortVersion).join(' or ')}`;
    return { label, link: newest && `${pagePathOf(newest)}#${newest.version}` };
  });
  const environments = envDeps.map((label) => {
    const [found] = [label, canonicalEnvironment(label)].flatMap((name) =>
      find({ kind: 'environment', name }),
    );
    return { label, link: found && pagePathOf(found) };
  });
  return [...packages, ...environments].map(({ label, link }) =>
    link ? html`<a href="${root}${link}">${label}</a> ` : html`<span>${label}</span> `,
  );
}

function facts(entry: VersionView['entries'][number], needs: Markup[]): Markup {
  return html`<dl>
    ${fact('For Flow', describeFlowRange(entry.flowRange))}
    ${fact('Revision', html`<a href="${entry.links.text}">${entry.revision}</a>`)}
    ${needs.length > 0 ? fact('Comes with', needs) : ''}
  </dl>`;
}
