import { html } from 'hono/html';
import { compareVersions } from '../../core/catalog/versions.ts';
import { textPathOf, type OverrideEntry } from '../../core/sources/registry/format.ts';
import { fact, type Markup } from './layout.ts';
import { shortVersion } from './summary.ts';

/** The current overrides of one package, the newest first. They are short, so each is shown whole. */
export function overrideArticles(
  overrides: readonly OverrideEntry[],
  texts: ReadonlyMap<string, string>,
  root: string,
): Markup[] {
  return overrides
    .filter(({ superseded }) => !superseded)
    .sort((a, b) => compareVersions(b.version, a.version))
    .map(({ version, versions, reason, revision, validated, sha256 }) => {
      const title = `Override for ${shortVersion(version)}`;
      // The page's layout drops the spaces after a line end, so these are written as references.
      const lines = (texts.get(sha256) ?? '').trimEnd().split('\n');
      const code = lines.map((line, index) => (index > 0 ? html`&#10;${line}` : html`${line}`));
      return html`<article class="override" id="override-${version}" aria-label="${title}">
        <h2>${title}</h2>
        <p>${reason}</p>
        <dl>
          ${fact('For versions', versions ?? shortVersion(version))}
          ${fact('Validated on Flow', validated.join(', '))}
          ${fact('Revision', html`<a href="${root}${textPathOf(sha256)}">${revision}</a>`)}
        </dl>
        <pre tabindex="0"><code>${code}</code></pre>
      </article>`;
    });
}
