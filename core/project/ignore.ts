import { LibdefError } from '../base/errors.ts';

/**
 * A matcher for entries that are names, scopes (`@acme`), globs (`eslint-*`) or regular
 * expressions (`eslint-.*`). An entry must match the whole name, unless it has its own `^` or `$`.
 */
export function nameMatcher(entries: readonly string[], file: string): (name: string) => boolean {
  const patterns = entries
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '' && !entry.startsWith('#'))
    .map((entry) => {
      try {
        return toRegExp(entry);
      } catch (cause) {
        throw new LibdefError(
          'invalid-config',
          `${file}: ${JSON.stringify(entry)} is not a valid pattern`,
          {
            mend: 'Write a name, a scope such as @acme, or a pattern such as eslint-*.',
            cause,
          },
        );
      }
    });
  return (name) => patterns.some((pattern) => pattern.test(name));
}

function toRegExp(entry: string): RegExp {
  if (/^\^|\$$/.test(entry)) return new RegExp(entry);
  const whole = /^@[^/]+\/?$/.test(entry) ? `${entry.replace(/\/$/, '')}/` : entry;
  const isRegular = /\.\*|[\\()[\]|+?]/.test(whole);
  const source = isRegular ? whole : whole.replaceAll('.', '\\.').replace(/\*+/g, '.*');
  return new RegExp(whole.endsWith('/') ? `^(?:${source.slice(0, -1)})(/|$)` : `^(?:${source})$`);
}
