import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { guard } from '../../core/repair/guard.ts';
import { repair } from '../../core/repair/repair.ts';
import type { Verdict } from '../../core/repair/verdict.ts';
import { flowErrors, realFlow } from '../support/flow.ts';
import { folder, freshContext } from '../support/folders.ts';

const RELEASE = '0.332.0';
const libdefs = (texts: string[], prefix = 'file') =>
  texts.map((text, index) => ({ path: `${prefix}${index}.js`, text }));
const guarded = async (texts: string[], around: string[] = [], release = RELEASE) =>
  guard(libdefs(texts), libdefs(around, 'other'), await realFlow(release), freshContext());
const textOf = (verdict: Verdict): string =>
  verdict.ok ? verdict.text : `failed: ${verdict.reason}`;
const untouched = (text: string): Verdict => ({ ok: true, text, losses: [] });

// prettier-ignore
const MENDS: [what: string, input: string, output: string][] = [
  ['an unknown name', "declare type A = {'😀': 1, b: Array<Nope>};", "declare type A = {'😀': 1, b: Array<any /* was: Nope */>};"],
  ['a comment in the original', 'declare type A = Nope<1 /* one */>;', 'declare type A = any /* was: Nope<1 /* one *\\/> */;'],
  ['a fault inside a fault', 'declare type A = Nope<Nada>;', 'declare type A = any /* was: Nope<Nada> */;'],
  ['a missing type argument', 'declare type G<T> = T; declare type A = G;', 'declare type G<T> = T; declare type A = G<any>;'],
  ['an extra type argument', 'declare type A = Array<1, 2>;', 'declare type A = Array<1/* was: , 2 */>;'],
  ['a missing key', "declare type A = {a: 1}['b'];", "declare type A = any /* was: {a: 1}['b'] */;"],
  ['a second indexer', 'declare type A = {[string]: 1, [number]: 2, a: 1};', 'declare type A = {[string]: 1, /* was: [number]: 2, */ a: 1};'],
  ['a class as a key', 'declare class K {} declare type A = {[K]: 1};', 'declare class K {} declare type A = {[key: K]: 1};'],
  ['an unknown module', "import type {T} from 'nope'; declare type A = T<1>;", "declare type T<T0 = any> = any; /* was: import type {T} from 'nope'; */ declare type A = T<1>;"],
  ['a missing export', "import type {Nope, Node} from 'react';", "declare type Nope = any; import type {/* was: Nope, */ Node} from 'react';"],
  ['a re-export from nowhere', "declare export {a} from 'nope';", "declare export var a: any; /* was: declare export {a} from 'nope'; */"],
  ['an unknown base', 'declare class A extends Nope { a: 1 }', 'declare var A$Base: any; declare class A extends A$Base /* was: Nope */ { a: 1 }'],
  ['a bad override', 'declare class A { m(x: 1): 1 } declare class B extends A { m(x: 2): 1 }', 'declare class A { m(x: 1): 1 } declare class B extends A { m(x: any /* was: 2 */): 1 }'],
  ['an unmet interface', 'interface I { a: 1 } declare class A implements I {}', 'interface I { a: 1 } declare class A /* was: implements I */ {}'],
  ['a variance error', 'declare class A<out T> { m(x: T): T }', 'declare class A<out T> { m(x: any /* was: T */): T }'],
  ['`this` as an input', 'declare class A<T> { m(x: this): 1 }', 'declare class A<T> { m(x: A<T> /* was: this */): 1 }'],
  ['a duplicate', 'declare type A = 1; declare type A = 2;', 'declare type A = 1; /* was: declare type A = 2; */'],
  ['an unknown lint', '/* flowlint no-such-lint:off */', '/* was: flowlint no-such-lint:off */'],
];

describe('mends', () => {
  const inModule = (body: string, index: number) => `declare module 'm${index}' { ${body} }`;
  let verdicts: Verdict[];
  beforeAll(async () => {
    verdicts = await guarded(MENDS.map(([, input], index) => inModule(input, index)));
  });

  test.each(MENDS.map(([what, , output], index) => ({ what, output, index })))(
    '$what',
    ({ output, index }) => {
      expect(textOf(verdicts[index])).toBe(inModule(output, index));
    },
  );

  test('leave Flow silent', async () => {
    const files = verdicts.map((verdict, index) => [`flow-typed/${index}.js`, textOf(verdict)]);
    expect(await flowErrors(RELEASE, Object.fromEntries(files))).toEqual([]);
  });
});

test('reports each loss at its line, and keeps the line ends', async () => {
  const [verdict] = await guarded(['type A = Nope<\r\n1>;\r\ntype B = Nada;\r\n']);
  expect(verdict).toEqual({
    ok: true,
    text: 'type A = any /* was: Nope<\r\n1> */;\r\ntype B = any /* was: Nada */;\r\n',
    losses: [
      { line: 1, original: 'Nope<\r\n1>', reason: expect.stringContaining('`Nope`') },
      { line: 3, original: 'Nada', reason: expect.stringContaining('`Nada`') },
    ],
  });
});

test('takes names from other files, whatever their own faults', async () => {
  const user = "declare module 'a' { import type {B} from 'b'; declare type A = [B, Shared]; }";
  const lender = "declare module 'b' { declare type B = 1; }";
  const verdicts = await guarded(
    [user, lender, 'type C = Nope;'],
    ['type Shared = 1; type Bad = Nada;', 'type = ;'],
  );
  expect(verdicts.map(textOf)).toEqual([user, lender, 'type C = any /* was: Nope */;']);
});

test('sees past a neighbour that only this release cannot parse', async () => {
  const [verdict] = await guarded(
    ['type A = [Nope, B];'],
    ['type B = 1; type C = new () => {};'],
    '0.261.0',
  );
  expect(textOf(verdict)).toContain('any /* was: Nope */');
});

test('checks files that declare the same name apart', async () => {
  const one = "type Twice<T> = T; declare module 'twice' { declare type A = Twice<1>; }";
  const two = "type Twice = 1; declare module 'twice' { declare type A = [Twice, Nope]; }";
  const verdicts = await guarded([one, two], ['type Twice = 2;']);
  expect(verdicts.map(textOf)).toEqual([one, two.replace('Nope', 'any /* was: Nope */')]);
});

test('gives way to what Flow has built in, without harm to other files', async () => {
  const innocent = 'type A = Map<1, 2>;';
  const verdicts = await guarded([
    'declare class Map {} type B = 1;',
    innocent,
    'type Iterable = 1; type C = Iterable;',
  ]);
  expect(verdicts.map(textOf)).toEqual([
    '/* was: declare class Map {} */ type B = 1;',
    innocent,
    'type Iterable$Own /* was: Iterable */ = 1; type C = Iterable$Own;',
  ]);
});

test("widens only the declaration of a conversion that breaks Flow's own library", async () => {
  const text = `declare module 'a/$types' {
    declare export abstract class Base {}
    declare export function before(): 1;
    declare export type Made = InstanceType<typeof Base>;
    declare export function after(): 1;
  }`;
  const [verdict] = await guarded([text]);
  expect(textOf(verdict)).toBe(text.replace(/InstanceType<.*>/, 'any /* was: $& */'));
});

test('takes a second DOM out before the newest Flow sees it', async () => {
  const dom =
    'declare class Node { a: 1 }\ndeclare class Element extends Node {}\ntype Mine = [Element, Event$Init];';
  const [verdict] = await guarded([dom], [], '0.336.0');
  expect(textOf(verdict)).toBe(
    '/* was: declare class Node { a: 1 } */\n/* was: declare class Element extends Node {} */\ntype Mine = [Element, EventInit /* was: Event$Init */];',
  );
});

test('names a file that cannot be parsed or that crashes Flow, and goes on', async () => {
  const circular = "declare module 'loop' { declare module.exports: $Exports<'loop'>; }";
  const targets = libdefs(['type A = 1;', circular, 'type = ;', 'type B = 2;']);
  const flow = { version: RELEASE, installed: await realFlow(RELEASE) };
  expect(await repair(targets, [], flow, freshContext())).toEqual([
    untouched('type A = 1;'),
    { ok: false, reason: expect.stringMatching(/^crashes Flow/) },
    { ok: false, reason: expect.stringMatching(/^cannot be parsed: line 1/) },
    untouched('type B = 2;'),
  ]);
});

describe.skipIf(process.platform === 'win32')('with a script in front of Flow', () => {
  async function wrapped(script: string) {
    const binary = path.join(folder(), 'flow');
    const real = await realFlow(RELEASE);
    fs.writeFileSync(binary, `#!/bin/sh\n${script}\nexec '${real.binary}' "$@"\n`, { mode: 0o755 });
    return { version: RELEASE, binary };
  }

  test('traces a hang to its file', async () => {
    const flow = await wrapped('grep -rqs Slow flow-typed && sleep 600');
    const verdicts = await guard(
      libdefs(['type A = 1;', 'type Slow = 1;']),
      [],
      flow,
      freshContext(),
      { timeoutMs: 4000 },
    );
    expect(verdicts).toEqual([
      untouched('type A = 1;'),
      { ok: false, reason: expect.stringMatching(/^hangs Flow/) },
    ]);
  });

  test('widens only the member of a conversion over which Flow hangs', async () => {
    const flow = await wrapped(`grep -rqs ': Slow;' flow-typed && while :; do :; done`);
    const text = `declare module 'a/$types' {
      declare type Slow = 1;
      declare export class A { b(): Slow; static c<T>(d: T): T }
      declare export function e(): 1;
    }`;
    const verdicts = await guard(libdefs([text]), [], flow, freshContext(), { timeoutMs: 1500 });
    expect(verdicts).toEqual([
      {
        ok: true,
        text: text.replace('(): Slow', '(...args: Array<any>): any /* was: (): Slow */'),
        losses: [expect.objectContaining({ line: 3, reason: expect.stringMatching(/no answer/) })],
      },
    ]);
  });

  test('widens the member that hangs Flow only when it is used, and ignores errors of the use', async () => {
    const flow = await wrapped(
      `grep -rqs ': Slow;' flow-typed && grep -rqs 'all.e().b()' uses && while :; do :; done`,
    );
    const text = `declare module 'a/$types' {
      declare type Slow = 1;
      declare export class A { b(): Slow; c(d: string): 1 }
      declare export function e(): A;
    }`;
    const start = "import * as all from 'a/$types'; all.e().c(1);";
    const check = (exercise) =>
      guard([{ path: 'a.js', text, exercise }], [], flow, freshContext(), { timeoutMs: 1500 });
    expect(await check(start)).toEqual([untouched(text)]);
    expect((await check(`${start} all.e().b();`)).map(textOf)).toEqual([
      text.replace('(): Slow', '(...args: Array<any>): any /* was: (): Slow */'),
    ]);
  });

  test('mends in one run all places with a mismatch that Flow reports once', async () => {
    const runs = path.join(folder(), 'runs');
    const flow = await wrapped(`echo >> '${runs}'`);
    const module = (name, bound, fallback) => `declare module '${name}' {
      declare type Got = {next: Inner, ...};
      declare type Inner = {id: string | void, outer?: Got, ...};
      declare type Taken = interface {readonly next: ${bound} | interface {readonly other: 1}};
      ${[...'abcdef'].map((each) => `declare function ${each}<T extends Taken = ${fallback}>(): T;`).join('\n')}
    }`;
    const fitting = module('fits', 'Inner', 'Got');
    const bound = 'interface {readonly id: string, readonly outer?: Taken}';
    const [verdict] = await guard(
      libdefs([module('a', bound, 'Got') + fitting]),
      [],
      flow,
      freshContext(),
    );
    expect(textOf(verdict)).toBe(module('a', bound, 'any /* was: Got */') + fitting);
    expect(fs.readFileSync(runs, 'utf8')).toBe('\n\n');
  });

  test('gives Flow only what the targets reach of an environment', async () => {
    const seen = path.join(folder(), 'seen');
    const flow = await wrapped(`cat flow-typed/environments/* > '${seen}'`);
    const kept = [
      "declare module 'near' { import type {Deep} from 'far'; declare type Named = Deep; }",
      "declare module 'far' { declare type Deep = Base; }",
      'declare class Base { a: 1 }',
    ];
    const dropped = ['declare class Element extends Base {\n  b: 1 }', "declare module 'x' {}"];
    const environment = { path: 'environments/e.js', text: [...dropped, ...kept].join('\n') };
    const text = `declare module 'a' {
      import type {Named} from 'near';
      declare type Box<out Element> = [Named['a'], Named['b'], () => Element];
    }`;
    const [verdict] = await guard(libdefs([text]), [environment], flow, freshContext());
    expect(textOf(verdict)).toContain("[Named['a'], any /* was: Named['b'] */, ");
    const given = fs.readFileSync(seen, 'utf8');
    expect(given.trim()).toBe(kept.join('\n'));
    expect(given).toHaveLength(environment.text.length);
  });

  test('blames no file for a Flow that never works', async () => {
    const flow = await wrapped('exit 3');
    await expect(guard(libdefs(['type A = 1;']), [], flow, freshContext())).rejects.toMatchObject({
      code: 'flow-failed',
    });
  });

  test('runs Flow again only when a file, or one that it uses, has changed', async () => {
    const context = freshContext();
    const broken = await wrapped('exit 3');
    const candidates = libdefs(['type A = [Shared, Nope];']);
    const first = await guard(
      candidates,
      libdefs(['type Shared = 1;'], 'other'),
      await realFlow(RELEASE),
      context,
    );
    const again = (around: string[]) =>
      guard(candidates, libdefs(around, 'other'), broken, context);
    expect(await again(['type Shared = 1;', 'type Unrelated = 1;'])).toEqual(first);
    await expect(again(['type Shared = 2;'])).rejects.toMatchObject({ code: 'flow-failed' });
  });
});
