import { html } from 'hono/html';
import type { DefinitionId } from '../../core/catalog/definition.ts';
import { describeFlowRange } from '../../core/catalog/versions.ts';
import type { Entry } from '../../core/sources/registry/format.ts';
import { commandBox, type Markup, type Page } from './layout.ts';
import { shortVersion } from './summary.ts';

type Name = Pick<DefinitionId, 'kind' | 'name'>;

/** One version of a package, which has an entry for each of its Flow ranges. */
export interface VersionView {
  version: string;
  entries: Entry[];
  superseded: number;
  releases: ReleaseView[];
}

export interface ReleaseView {
  release: string;
  standing: keyof typeof STANDINGS;
  /** The URL of the definition in this release's dialect. */
  text?: string;
}

export interface Links {
  /** Undefined for a name that this registry lacks. */
  pageOf(name: Name): string | undefined;
  textOf(entry: Entry): string;
}

const STANDINGS = {
  validated: { sign: '✓', words: 'validated' },
  untested: { sign: '?', words: 'not validated' },
  outside: { sign: '–', words: 'outside its range' },
};

/** `versions` has the newest first. */
export function packagePage(id: Name, versions: readonly VersionView[], links: Links): Page {
  const tabs = versions.map(
    ({ version }) => html`<a href="#${version}">${shortVersion(version)}</a>`,
  );
  const body = html`<h1>${id.name}</h1>
    <p class="lead">
      ${id.kind === 'npm' ? 'Flow types for the npm package' : 'A Flow environment'}
    </p>
    ${id.kind === 'npm' ? html`<nav aria-label="Versions">${tabs}</nav>` : ''}
    ${versions.map((view) => section(id, view, links))}`;
  return { title: `${id.name} · libdef registry`, body };
}

function section({ name }: Name, view: VersionView, links: Links): Markup {
  const { version, entries, releases, superseded } = view;
  const range = /^v\d/.test(version) ? `@${shortVersion(version)}` : '';
  const options = releases
    .filter(({ text }) => text !== undefined)
    .toReversed()
    .map(({ release, text }) => html`<option value="${text}">Flow ${release}</option>`);
  const written = entries.map((entry) => {
    const which = entries.length > 1 ? ` for ${describeFlowRange(entry.flowRange)}` : '';
    return html`<option value="${links.textOf(entry)}">As written${which}</option>`;
  });
  return html`<section data-version="${version}" aria-label="${name}${range}">
    <h2>Install</h2>
    ${commandBox(`libdef install ${name}${range}`)}
    <h2>Flow releases</h2>
    <ul class="grid">
      ${releases.map(cell)}
    </ul>
    ${entries.map((entry) => facts(entry, links))}
    ${superseded > 0 ? html`<p class="note">Earlier revisions kept for locks: ${superseded}</p>` : ''}
    <div class="viewer" hidden>
      <div class="bar">
        <h2>Definition</h2>
        <label
          >Dialect
          <select>
            ${options}${written}
          </select></label
        >
        <a class="raw">Raw</a>
      </div>
      <pre tabindex="0" role="region" aria-label="The definition"><code></code></pre>
    </div>
  </section>`;
}

function cell({ release, standing }: ReleaseView): Markup {
  const { sign, words } = STANDINGS[standing];
  return html`<li class="${standing}">
    <b>${release}</b> <span><span aria-hidden="true">${sign}</span> ${words}</span>
  </li>`;
}

function facts(entry: Entry, links: Links): Markup {
  const needs: Name[] = [
    ...Object.keys(entry.deps).map((name) => ({ kind: 'npm' as const, name })),
    ...entry.envDeps.map((name) => ({ kind: 'environment' as const, name })),
  ];
  const need = (id: Name): Markup => {
    const page = links.pageOf(id);
    return page ? html`<a href="${page}">${id.name}</a> ` : html`<span>${id.name}</span> `;
  };
  const fact = (term: string, value: Markup | Markup[] | string): Markup =>
    html`<div>
      <dt>${term}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<dl>
    ${fact('For Flow', describeFlowRange(entry.flowRange))}
    ${fact('Revision', html`<a href="${links.textOf(entry)}">${entry.revision}</a>`)}
    ${needs.length > 0 ? fact('Comes with', needs.map(need)) : ''}
  </dl>`;
}
