import type { ModuleExports, TextLinks, ViewerData } from '../pages/data.ts';
import { lineLink, type Address } from './address.ts';
import { chooseDialect, describeOption, dialectOptions, labelOfRelease } from './dialects.ts';
import type { DialectOption } from './dialects.ts';
import { highlightedLines } from './highlight.ts';
import { Outline } from './outline.ts';
import { element, load, part } from './page.ts';

/** The browser lays out only the blocks in view. `dom` has over 10,000 lines. See `.lines` in site.css. */
const LINES_PER_BLOCK = 200;

/** The text of one version of a package, with the controls that choose its dialect. */
export class Viewer {
  readonly #section: HTMLElement;
  readonly #version: string;
  readonly #options: DialectOption[];
  readonly #outline: Outline;
  /** The text that is shown or on its way. */
  #current?: { url: string; loaded: Promise<void> };
  #line?: number;

  constructor(section: HTMLElement, onChoose: (label: string) => void) {
    const viewer = part(section, 'div', 'viewer');
    this.#section = section;
    this.#version = section.dataset.version ?? '';
    this.#options = dialectOptions(JSON.parse(viewer.dataset.viewer ?? '') as ViewerData);
    this.#outline = new Outline(part(section, 'nav', 'outline'), this.#version);

    const select = part(section, 'select');
    select.append(...this.#options.map(({ label }) => new Option(label)));
    select.addEventListener('change', () => onChoose(select.value));
    for (const tile of this.#tiles()) {
      tile.disabled = false;
      tile.addEventListener('click', () => onChoose(labelOfRelease(tile.value)));
    }
    viewer.hidden = false;
  }

  async show({ dialect, line }: Address): Promise<void> {
    const { option, notice = '' } = chooseDialect(this.#options, dialect);
    if (!option) return;
    const { label, links } = option;
    part(this.#section, 'select').value = label;
    for (const tile of this.#tiles())
      tile.ariaPressed = String(labelOfRelease(tile.value) === label);
    part(this.#section, 'p', 'state').textContent = `${notice} ${describeOption(option)}`.trim();
    const raw = part(this.#section, 'a', 'raw');
    raw.hidden = part(this.#section, 'div', 'panes').hidden = !links;
    if (!links) return;
    raw.href = links.text;

    // Choosing another dialect keeps the line marked, but must not scroll away from the menu.
    const shouldScroll = line !== this.#line || !this.#current || this.#current.url === links.text;
    this.#line = line;
    if (this.#current?.url !== links.text)
      this.#current = { url: links.text, loaded: this.#load(links) };
    await this.#current.loaded;
    this.#markLine(shouldScroll);
  }

  #tiles(): HTMLButtonElement[] {
    return [...this.#section.querySelectorAll<HTMLButtonElement>('.grid button')];
  }

  async #load(links: TextLinks): Promise<void> {
    const pre = part(this.#section, 'pre');
    const code = part(pre, 'code');
    code.replaceChildren('Loading…');
    pre.ariaBusy = 'true';
    const [text, modules] = await Promise.allSettled([
      load(links.text).then((response) => response.text()),
      load(links.outline).then((response): Promise<ModuleExports[]> => response.json()),
    ]);
    // A slow reply must not replace the text of a later choice.
    if (this.#current?.url !== links.text) return;
    pre.ariaBusy = 'false';
    this.#outline.show(modules.status === 'fulfilled' ? modules.value : undefined);
    if (text.status === 'rejected') {
      this.#current = undefined;
      return code.replaceChildren(`The definition could not be loaded (${String(text.reason)})`);
    }
    const blocks: HTMLElement[] = [];
    for (const [index, line] of highlightedLines(text.value).entries()) {
      const href = lineLink(this.#version, index + 1);
      const number = element('a', { href, tabIndex: -1, ariaLabel: `Line ${index + 1}` });
      // The style sheet shows it, so that a copy of the text has no numbers.
      number.dataset.line = String(index + 1);
      line.prepend(number);
      if (index % LINES_PER_BLOCK === 0) blocks.push(element('span', { className: 'lines' }));
      blocks.at(-1)?.append(line);
    }
    code.replaceChildren(...blocks);
  }

  #markLine(shouldScroll: boolean): void {
    const code = part(part(this.#section, 'pre'), 'code');
    code.querySelector('.marked')?.classList.remove('marked');
    const line =
      this.#line === undefined ? undefined : code.querySelectorAll('.line')[this.#line - 1];
    if (!line) return;
    line.classList.add('marked');
    const { top, bottom } = line.getBoundingClientRect();
    if (shouldScroll && (top < 0 || bottom > innerHeight)) line.scrollIntoView({ block: 'center' });
  }
}
