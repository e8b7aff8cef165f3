import { expect, test } from 'vitest';
import { render, repair } from '../../core/dialect/render.ts';
import { flowErrors } from '../support/flow.ts';

const OLD = `declare module 'old' {
  declare type Unwrap = <V>(Promise<V>) => V;
  declare export type Values = 'own';
  declare export function props<O: {...}>(O): $ObjMap<O, Unwrap>;
  declare export function all<T: $ReadOnlyArray<mixed>>(...T): $TupleMap<T, <V>(V) => Array<V>>;
  declare export function result<F>(F): $Call<F>;
  declare export function isText(x: mixed): boolean %checks(typeof x === 'string');
  declare export var compose: $Compose;
  declare export var rest: $Diff<{a: 1, b: string}, {a: 1}>;
  declare export var some: $Shape<{a: string}>;
  declare export class Box extends React$Component<{size: number}> {}
}`;

const USES = `import * as React from 'react';
import {all, Box, compose, isText, props, rest, result, some, type Values as Own} from 'old';
declare const promised: {a: Promise<string>};
declare const anything: unknown;
declare const text: string;
props(promised).a as string;
props(promised).a as number; // wrong
all(text)[0] as Array<string>;
all(text)[0] as Array<number>; // wrong
result(() => text) as string;
result(() => text) as number; // wrong
if (isText(anything)) anything as string;
if (isText(anything)) anything as number; // wrong
compose((n: number) => n > 0, (s: string) => s.length)(text) as boolean;
compose((n: number) => n > 0, (s: string) => s.length)(1); // wrong
rest.b as string;
rest.a; // wrong
some.a as string | void;
some.a as string; // wrong
'own' as Own;
'other' as Own; // wrong
<Box size={1} />;
<Box size="1" />; // wrong
`;

test.each(['0.300.0', '0.336.0'])(
  'a repaired libdef still tells right from wrong on Flow %s',
  async (release) => {
    const errors = await flowErrors(release, {
      'flow-typed/old.js': repair(OLD, release),
      'uses.js': render(USES, release),
    });
    const wrong = USES.split('\n').flatMap((line, index) =>
      line.endsWith('// wrong') ? [`uses.js:${index + 1}`] : [],
    );
    expect([...new Set(errors.map(({ file, line }) => `${file}:${line}`))]).toEqual(wrong);
  },
);

const TODAY = `declare module 'today' {
  declare export class Store<out T> {
    get state(): T;
    set name(value: string): void;
  }
  declare export function make(options: {name: string, flags?: {readonly [string]: boolean}}): Store<unknown>;
  declare export type Optional<O> = {[K in keyof O]?: O[K]};
}`;

test.each([
  ['0.230.0', 'exact_by_default=false'],
  ['0.300.0', 'exact_by_default=false'],
  ['0.332.0', ''],
])('a rendered definition is silent on Flow %s under every lint', async (release, option) => {
  const flowconfig = `[options]\n${option}\n[lints]\nall=error\nambiguous-object-type=error\n`;
  const files = { 'flow-typed/today.js': render(TODAY, release) };
  const errors = await flowErrors(release, files, { flowconfig, includeWarnings: true });
  // Flow's own library does not pass these lints.
  expect(errors.filter(({ file }) => file in files)).toEqual([]);
});
