import { highlighted } from './highlight.ts';
import { load, part, remember, remembered } from './page.ts';

/** Shows one version of a package at a time: the one after the `#`, else the newest. */
export function enableVersions(): void {
  const sections = [...document.querySelectorAll('section')];
  const showChosen = (): void => {
    const chosen =
      sections.find(({ dataset }) => `#${dataset.version}` === location.hash) ?? sections[0];
    for (const section of sections) section.hidden = section !== chosen;
    for (const tab of document.querySelectorAll<HTMLAnchorElement>('nav a'))
      tab.ariaCurrent = String(tab.hash === `#${chosen?.dataset.version}`);
    if (chosen) void showDefinition(part(chosen, 'div', 'viewer'));
  };
  document.addEventListener('change', ({ target }) => {
    if (!(target instanceof HTMLSelectElement)) return;
    remember('dialect', target.selectedOptions[0]?.text ?? '');
    showChosen();
  });
  addEventListener('hashchange', showChosen);
  showChosen();
}

async function showDefinition(viewer: HTMLElement): Promise<void> {
  const select = part(viewer, 'select');
  const wanted = [...select.options].find(({ text }) => text === remembered('dialect'));
  if (wanted) wanted.selected = true;
  const link = select.value;
  part(viewer, 'a', 'raw').href = link;
  viewer.hidden = false;
  const content = await load(link)
    .then(async (response) => highlighted(await response.text()))
    .catch((error: unknown) => `The definition could not be loaded (${String(error)})`);
  // A slow reply must not replace the text of a later choice.
  if (select.value === link) part(viewer, 'code').replaceChildren(content);
}
