import type { SearchTerms } from '../pages/data.ts';
import { SEARCH_TERMS } from '../pages/paths.ts';
import {
  countOf,
  MAX_ROWS,
  summariesOf,
  type Listed,
  type Row,
  type Summary,
} from '../pages/summary.ts';
import { setCommand } from './command.ts';
import { load, part, setQuery } from './page.ts';
import { search, type Results } from './results.ts';

/** Search as you type. What it looks through is fetched at the first key. */
export function enableSearch(form: HTMLFormElement): void {
  const input = part(form, 'input');
  let catalogue: Promise<[Summary[], SearchTerms]> | undefined;

  /** Returns the best match, if there is one. */
  async function update(): Promise<Row | undefined> {
    setQuery('q', input.value);
    try {
      const [summaries, terms] = await (catalogue ??= fetchCatalogue(form.dataset.list ?? ''));
      const results = search(input.value, summaries, terms);
      showResults(results);
      return results.rows[0];
    } catch (error) {
      catalogue = undefined;
      showResults({ rows: [], close: [] });
      part(document, 'p', 'count').textContent =
        `The list could not be loaded (${String(error)}). Press Enter to try again.`;
      return undefined;
    }
  }

  input.addEventListener('input', update);
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const best = await update();
    if (best && input.value.trim() !== '') location.assign(best.link);
  });
  const list = part(document, 'ul', 'results');
  document.addEventListener('keydown', (event) => moveFocus(event, input, list));
  form.hidden = false;
  input.value = new URLSearchParams(location.search).get('q') ?? '';
  input.focus();
  if (input.value !== '') void update();
}

function fetchCatalogue(listLink: string): Promise<[Summary[], SearchTerms]> {
  return Promise.all([
    load(listLink)
      .then((response): Promise<{ definitions: Listed[]; overrides?: Listed[] }> => response.json())
      .then(({ definitions, overrides = [] }) =>
        summariesOf([
          ...definitions,
          ...overrides.map((id): Listed => ({ ...id, kind: 'npm', isOverride: true })),
        ]),
      ),
    // Names can be searched without these.
    load(SEARCH_TERMS)
      .then((response): Promise<SearchTerms> => response.json())
      .catch(() => ({})),
  ]);
}

function showResults({ rows, close, undefinedPackage }: Results): void {
  const shown = [...rows.slice(0, MAX_ROWS), ...close];
  part(document, 'ul', 'results').replaceChildren(...shown.map(rowOf));
  part(document, 'p', 'count').textContent =
    countOf(rows.length) + (close.length > 0 ? '. Did you mean:' : '');

  const advice = part(document, 'aside', 'advice');
  advice.hidden = undefinedPackage === undefined;
  if (undefinedPackage === undefined) return;
  const isReact = /^react(@|$)/.test(undefinedPackage);
  part(advice, 'p', 'react').hidden = !isReact;
  part(advice, 'div', 'conversion').hidden = isReact;
  part(advice, 'b').textContent = undefinedPackage;
  setCommand(
    part(advice, 'div', 'command'),
    `libdef install ${undefinedPackage.replace(/(?<=.)@.*/, '')}`,
  );
}

function rowOf({ name, link, detail }: Row): Node {
  const row = document.importNode(part(document, 'template').content, true);
  part(row, 'a').href = link;
  part(row, 'b').textContent = name;
  part(row, 'span').textContent = detail;
  return row;
}

/** The arrows walk from the search box through the results, and Escape or a slash leads back. */
function moveFocus(event: KeyboardEvent, input: HTMLInputElement, results: Element): void {
  const stops: HTMLElement[] = [input, ...results.querySelectorAll('a')];
  const at = stops.findIndex((stop) => stop === document.activeElement);
  const home = at === 0 ? undefined : input;
  const next = at < 0 ? undefined : stops[at + 1];
  const target = { ArrowDown: next, ArrowUp: stops[at - 1], Escape: home, '/': home }[event.key];
  if (!target || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  target.focus();
}
