import type { Place } from './extensions.ts';

// Packages extend Express, Jest, Chai and Node by the names in their TypeScript types. Our
// definitions and environments have other names for the same things.

export interface Target extends Place {
  /** The member of it whose object type takes the additions. */
  member?: string;
  /** The environment that declares it, which Flow may have built in. */
  environment?: string;
}

const express = (name: string): Target[] => [{ module: 'express', name }];
const node = (name: string, member?: string): Target[] => [{ name, member, environment: 'node' }];

const JEST_MATCHERS = { name: 'JestMatchers' };
const JEST_PATTERNS = { name: 'Jest$Patterns' };

/** By `MODULE NAME`, or by the name of a global. */
const TARGETS = new Map<string, readonly Target[]>([
  ...['Request', 'Response', 'Application'].flatMap((name) => [
    [`Express.${name}`, express(name)] as const,
    [`express-serve-static-core ${name}`, express(name)] as const,
  ]),
  // Vitest's assertions inherit Jest's global matchers.
  ['jest.Matchers', [JEST_MATCHERS, { module: 'vitest', name: 'JestAssertion' }]],
  ['jest.Expect', [JEST_PATTERNS]],
  ['jest.InverseAsymmetricMatchers', [JEST_PATTERNS]],
  ...['expect', '@jest/expect'].flatMap((module) => [
    [`${module} Matchers`, [JEST_MATCHERS]] as const,
    [`${module} AsymmetricMatchers`, [JEST_PATTERNS]] as const,
  ]),
  ['Chai.Assertion', [{ module: 'chai', name: 'Assertion' }]],
  ['Chai.Assert', [{ module: 'chai', name: 'Assert' }]],
  ['NodeJS.Process', node('Process')],
  ['NodeJS.ProcessEnv', node('Process', 'env')],
  ['http IncomingMessage', node('http$IncomingMessage')],
  ['http ServerResponse', node('http$ServerResponse')],
]);

/** Undefined where Flow's types have TypeScript's name for it, or none. */
export function knownTargetsOf({ module, name }: Place): readonly Target[] | undefined {
  return TARGETS.get(module === undefined ? name : `${module.replace(/^node:/, '')} ${name}`);
}
