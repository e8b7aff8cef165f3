import { expect, test } from 'vitest';
import { typedShareOfLibdef } from '../../core/syntax/typed-share.ts';

test.each([
  ['declare export function f(a: string): number;', 1],
  ['declare export function f(a: any): number;', 1 / 2],
  ['declare type Loose = any; declare export function f(a: Array<Loose>): number;', 1 / 2],
  ['declare export function f<T = any>(a: T): T;', 1],
  ['declare module.exports: any;', 0],
  ['declare export default any;', 0],
  ['declare type Unused = {a: any}; declare export const a: string;', 1],
  ['declare const hidden: any; declare export const a: string;', 1],
  // The export is whole, and half of the type that it names is lost. That weighs half as much.
  ['declare type A = {a: any}; declare export const a: A;', 1 - 0.25 / 1.5],
  ['declare export type A = {a: any, b: 1, c: 1};', 3 / 4],
])('%s is typed to %d', (body, share) => {
  expect(typedShareOfLibdef(`declare module 'm' { ${body} }`)).toBeCloseTo(share);
});
