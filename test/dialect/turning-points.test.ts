import { expect, test, vi } from 'vitest';
import { dialectOf, MATRIX, turningPointsOf, type Feature } from '../../core/dialect/eras.ts';
import { render, repair } from '../../core/dialect/render.ts';
import { flowErrors } from '../support/flow.ts';
import { CASES, libdefOf } from './cases.ts';

vi.setConfig({ maxConcurrency: 2 });

const sidesOf = (feature?: Feature): string[] =>
  feature ? turningPointsOf(feature).flatMap(({ before, after }) => [before, after]) : [];

const CAST = '(1: number);';
const CAST_RELEASES = sidesOf('colon-casts');
const RELEASES = [
  ...new Set([...MATRIX, ...CAST_RELEASES, ...CASES.flatMap(({ feature }) => sidesOf(feature))]),
]
  .sort()
  .reverse();

/** The first error of each file. A second run is needed only where a parse error may hide others. */
async function refusals(
  release: string,
  files: Record<string, string>,
): Promise<Record<string, string>> {
  const errors = await flowErrors(release, files);
  const unparsed = errors.filter(({ code }) => code === 'syntax').map(({ file }) => file);
  const found = Object.fromEntries(errors.toReversed().map(({ file, message }) => [file, message]));
  if (unparsed.length === 0) return found;
  const rest = Object.entries(files).filter(([name]) => !unparsed.includes(name));
  return { ...found, ...(await refusals(release, Object.fromEntries(rest))) };
}

test.concurrent.each(RELEASES)(
  'Flow %s accepts every repair, and refuses just what is repaired at its turning point',
  async (release) => {
    const files: Record<string, string> = { 'cast-rendered.js': render(CAST, release) };
    const expected: Record<string, unknown> = {};
    const addOriginal = (name: string, text: string, isChanged: boolean): void => {
      files[name] = text;
      if (isChanged) expected[name] = expect.any(String);
    };
    if (CAST_RELEASES.includes(release))
      addOriginal('cast.js', CAST, render(CAST, release) !== CAST);
    for (const [index, example] of CASES.entries()) {
      const name = `${index}-${example.rule}`;
      files[`flow-typed/${name}-repaired.js`] = repair(
        libdefOf(example, example.input, `${name}-repaired`),
        release,
      );
      if (!sidesOf(example.feature).includes(release)) continue;
      const original = libdefOf(example, example.input, name);
      addOriginal(`flow-typed/${name}.js`, original, repair(original, release) !== original);
    }
    expect(await refusals(release, files)).toEqual(expected);
  },
);

// Here Flow refuses nothing on either side, but on one of them it reads the type as `any`.
const MISREAD = [
  {
    feature: 'values-utility',
    body: 'declare type Values = string; declare export const x: Values;',
  },
  { feature: 'utility-names', body: 'declare export const x: ReadonlyArray<string>;' },
] as const;

test.concurrent.each(
  MISREAD.flatMap((example) =>
    sidesOf(example.feature).map((release) => ({ ...example, release })),
  ),
)(
  'on Flow $release, $body is rendered just where it would be misread',
  async ({ body, release }) => {
    const written = `declare module 'written' { ${body} }`;
    const rendered = render(written, release);
    const errors = await flowErrors(release, {
      'flow-typed/written.js': written,
      'flow-typed/rendered.js': rendered.replace('written', 'rendered'),
      'app.js': "require('rendered').x as boolean;\nrequire('written').x as boolean;",
    });
    expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(
      rendered === written ? ['app.js:1', 'app.js:2'] : ['app.js:1'],
    );
  },
);

test.concurrent.each(sidesOf('interface-merging'))(
  'Flow %s merges two global interfaces of one name just if the table says so',
  async (release) => {
    const errors = await flowErrors(release, {
      'flow-typed/a.js': 'declare interface Both { a: string }',
      'flow-typed/b.js': 'declare interface Both { b: number }',
      'app.js': 'declare const both: Both;\nboth.a as string;\nboth.b as number;',
    });
    expect(errors.length === 0).toBe(dialectOf(release).has('interface-merging'));
  },
);
