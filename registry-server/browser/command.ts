import { part, root } from './page.ts';

const FEEDBACK_MS = 2000;

export function enableCopying(box: Element): void {
  const code = part(box, 'code');
  const button = part(box, 'button');
  const flag = Object.assign(document.createElement('span'), { textContent: '--source' });
  code.append(' ', flag, ' ', root.href.replace(/\/$/, ''));
  button.hidden = false;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // A page that came over plain HTTP from another machine has no `clipboard`.
      getSelection()?.selectAllChildren(code);
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), FEEDBACK_MS);
  });
}
