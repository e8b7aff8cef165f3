import { html } from 'hono/html';
import { version } from '../../core/base/installation.ts';
import { LIST_FILE, SNAPSHOT_FILE } from '../../core/sources/registry/format.ts';
import { HOME_PAGE } from './paths.ts';

/** What the `html` tag makes. It escapes every value that is not markup itself. */
export type Markup = ReturnType<typeof html>;

export interface Page {
  title: string;
  body: Markup;
}

export interface Assets {
  style: string;
  script: string;
}

/** In the page, so that it holds on any file server. */
const POLICY = "default-src 'self'; img-src data:; base-uri 'none'; form-action 'self'";

/** From a page to the top of the registry, which may be served below any path. */
export const rootFrom = (file: string): string => '../'.repeat(file.split('/').length - 1) || './';

export async function documentOf(file: string, page: Page, assets: Assets): Promise<string> {
  const root = rootFrom(file);
  const markup = await html`<!doctype html>
    <html lang="en" data-root="${root}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <title>${page.title}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="${root}${assets.style}" />
        <script defer src="${root}${assets.script}"></script>
      </head>
      <body>
        <header>
          <a href="${root}${HOME_PAGE}"><b>libdef</b> registry</a>
        </header>
        <main>${page.body}</main>
        <footer>
          <a href="${root}${SNAPSHOT_FILE}">Snapshot for mirrors</a>
          <a href="${root}${LIST_FILE}">List as JSON</a>
        </footer>
      </body>
    </html>`;
  return `${markup.toString().replace(/\n\s+/g, '\n')}\n`;
}

/** A command with a button that copies it. The script adds `--source` and this registry's URL. */
export function commandBox(command: string): Markup {
  return html`<div class="command">
    <code>${command}</code>
    <button type="button" aria-live="polite" hidden>Copy</button>
  </div>`;
}

export function getLibdef(): Markup {
  return html`<details class="get">
    <summary>How to get libdef</summary>
    <p>
      libdef is a command-line tool for Node 20 or later. It installs libdefs, the files that tell
      Flow the types of a package.
    </p>
    <ol>
      <li>In a clone of libdef's repository, run <code>npm install && npm pack</code>.</li>
      <li>In your project, run <code>npm install --save-dev PATH/libdef-${version}.tgz</code>.</li>
      <li>Run the command above with <code>npx</code> in front of it.</li>
    </ol>
  </details>`;
}

/** One term of a `<dl>`. */
export function fact(term: string, value: Markup | Markup[] | string): Markup {
  return html`<div>
    <dt>${term}</dt>
    <dd>${value}</dd>
  </div>`;
}
