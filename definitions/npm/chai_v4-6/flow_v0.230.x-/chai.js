declare module 'chai' {
  // any: a plugin reaches into chai's internals, and adds what it likes
  declare type Internal = any;

  declare type Key = string | number | symbol;
  declare type Ordered = number | Date; // @only <5
  declare type Ordered = number | Date | bigint; // @only >=5
  declare type List = ReadonlyArray<unknown>;
  declare type Action = () => unknown;
  declare type Thrown = ?(Class<Error> | Error | string | RegExp);

  declare type Throws = (expected?: Thrown, text?: ?(string | RegExp), message?: string) => Assertion;
  declare type Includes = Assertion & ((member: unknown, message?: string) => Assertion);
  declare type IsA = Assertion & ((type: string, message?: string) => Assertion);
  declare type HasLength = Assertion & ((length: number, message?: string) => Assertion);

  declare type Promised = Assertion & Promise<Internal>;

  /** A chain of words that ends in a check. */
  declare class Assertion { // @only <5
  declare export class Assertion { // @only >=5
    constructor(value: unknown, message?: string): void;
    static addChainableMethod(name: string, ...functions: ReadonlyArray<(this: Internal, ...values: Array<Internal>) => unknown>): void;
    static addMethod(name: string, ...functions: ReadonlyArray<(this: Internal, ...values: Array<Internal>) => unknown>): void;
    static addProperty(name: string, ...functions: ReadonlyArray<(this: Internal, ...values: Array<Internal>) => unknown>): void;
    static overwriteChainableMethod(name: string, ...functions: ReadonlyArray<(this: Internal, ...values: Array<Internal>) => unknown>): void;
    static overwriteMethod(name: string, ...functions: ReadonlyArray<(this: Internal, ...values: Array<Internal>) => unknown>): void;
    static overwriteProperty(name: string, ...functions: ReadonlyArray<(this: Internal, ...values: Array<Internal>) => unknown>): void;

    readonly all: Assertion;
    readonly also: Assertion;
    readonly and: Assertion;
    readonly any: Assertion;
    readonly at: Assertion;
    readonly be: Assertion;
    readonly been: Assertion;
    readonly but: Assertion;
    readonly deep: Assertion;
    readonly does: Assertion;
    readonly has: Assertion;
    readonly have: Assertion;
    readonly is: Assertion;
    readonly itself: Assertion;
    readonly nested: Assertion;
    readonly not: Assertion;
    readonly of: Assertion;
    readonly ordered: Assertion;
    readonly own: Assertion;
    readonly same: Assertion;
    readonly still: Assertion;
    readonly that: Assertion;
    readonly to: Assertion;
    readonly which: Assertion;
    readonly with: Assertion;

    // Reading one of these is the check.
    readonly arguments: Assertion;
    readonly Arguments: Assertion;
    readonly empty: Assertion;
    readonly exist: Assertion;
    readonly exists: Assertion;
    readonly extensible: Assertion;
    readonly false: Assertion;
    readonly finite: Assertion;
    readonly frozen: Assertion;
    readonly NaN: Assertion;
    readonly null: Assertion;
    readonly ok: Assertion;
    readonly sealed: Assertion;
    readonly true: Assertion;
    readonly undefined: Assertion;
    // @if >=5
    readonly callable: Assertion;
    readonly iterable: Assertion;
    readonly numeric: Assertion;
    // @endif

    readonly a: IsA;
    readonly an: IsA;
    readonly contain: Includes;
    readonly contains: Includes;
    readonly include: Includes;
    readonly includes: Includes;
    readonly length: HasLength;
    readonly lengthOf: HasLength;
    readonly throw: Throws;
    readonly throws: Throws;
    readonly Throw: Throws;
    readonly key: (...keys: List) => Assertion;
    readonly keys: (...keys: List) => Assertion;
    readonly eq: (expected: unknown, message?: string) => Assertion;
    readonly eql: (expected: unknown, message?: string) => Assertion;
    readonly eqls: (expected: unknown, message?: string) => Assertion;
    readonly equal: (expected: unknown, message?: string) => Assertion;
    readonly equals: (expected: unknown, message?: string) => Assertion;
    readonly containSubset: (expected: unknown, message?: string) => Assertion; // @only >=5
    readonly above: (bound: Ordered, message?: string) => Assertion;
    readonly below: (bound: Ordered, message?: string) => Assertion;
    readonly greaterThan: (bound: Ordered, message?: string) => Assertion;
    readonly greaterThanOrEqual: (bound: Ordered, message?: string) => Assertion;
    readonly gt: (bound: Ordered, message?: string) => Assertion;
    readonly gte: (bound: Ordered, message?: string) => Assertion;
    readonly least: (bound: Ordered, message?: string) => Assertion;
    readonly lessThan: (bound: Ordered, message?: string) => Assertion;
    readonly lessThanOrEqual: (bound: Ordered, message?: string) => Assertion;
    readonly lt: (bound: Ordered, message?: string) => Assertion;
    readonly lte: (bound: Ordered, message?: string) => Assertion;
    readonly most: (bound: Ordered, message?: string) => Assertion;
    readonly within: (low: Ordered, high: Ordered, message?: string) => Assertion;
    readonly approximately: (expected: number, delta: number, message?: string) => Assertion;
    readonly closeTo: (expected: number, delta: number, message?: string) => Assertion;
    readonly instanceof: (constructor: interface {}, message?: string) => Assertion;
    readonly instanceOf: (constructor: interface {}, message?: string) => Assertion;
    readonly haveOwnProperty: (name: Key, expected?: unknown, message?: string) => Assertion;
    readonly haveOwnPropertyDescriptor: (name: Key, expected?: unknown, message?: string) => Assertion;
    readonly ownProperty: (name: Key, expected?: unknown, message?: string) => Assertion;
    readonly ownPropertyDescriptor: (name: Key, expected?: unknown, message?: string) => Assertion;
    readonly property: (name: Key, expected?: unknown, message?: string) => Assertion;
    readonly match: (pattern: RegExp, message?: string) => Assertion;
    readonly matches: (pattern: RegExp, message?: string) => Assertion;
    readonly string: (part: string, message?: string) => Assertion;
    readonly respondTo: (method: string, message?: string) => Assertion;
    readonly respondsTo: (method: string, message?: string) => Assertion;
    readonly satisfies: (test: (value: Internal) => unknown, message?: string) => Assertion;
    readonly satisfy: (test: (value: Internal) => unknown, message?: string) => Assertion;
    readonly members: (list: List, message?: string) => Assertion;
    readonly oneOf: (list: List, message?: string) => Assertion;
    readonly change: (subject: interface {}, property?: string, message?: string) => Assertion;
    readonly changes: (subject: interface {}, property?: string, message?: string) => Assertion;
    readonly decrease: (subject: interface {}, property?: string, message?: string) => Assertion;
    readonly decreases: (subject: interface {}, property?: string, message?: string) => Assertion;
    readonly increase: (subject: interface {}, property?: string, message?: string) => Assertion;
    readonly increases: (subject: interface {}, property?: string, message?: string) => Assertion;
    readonly by: (delta: number, message?: string) => Assertion;

    // What chai-as-promised adds. After `eventually`, every check gives a promise, so the rest of that chain is unchecked.
    readonly eventually: Internal;
    readonly fulfilled: Promised;
    readonly rejected: Promised;
    readonly become: (expected: unknown, message?: string) => Promised;
    readonly rejectedWith: (expected?: Thrown, text?: ?(string | RegExp), message?: string) => Promised;
    readonly notify: (done: (error?: Internal) => unknown) => void;

    // What sinon-chai adds.
    readonly always: Assertion;
    readonly called: Assertion;
    readonly calledOnce: Assertion;
    readonly calledThrice: Assertion;
    readonly calledTwice: Assertion;
    readonly calledWithNew: Assertion;
    readonly callCount: (count: number) => Assertion;
    readonly calledAfter: (spy: interface {}) => Assertion;
    readonly calledBefore: (spy: interface {}) => Assertion;
    readonly calledImmediatelyAfter: (spy: interface {}) => Assertion;
    readonly calledImmediatelyBefore: (spy: interface {}) => Assertion;
    readonly calledOn: (self: unknown) => Assertion;
    readonly calledOnceWith: (...args: List) => Assertion;
    readonly calledOnceWithExactly: (...args: List) => Assertion;
    readonly calledWith: (...args: List) => Assertion;
    readonly calledWithExactly: (...args: List) => Assertion;
    readonly calledWithMatch: (...args: List) => Assertion;
    readonly returned: (value: unknown) => Assertion;
    readonly thrown: (error?: Thrown) => Assertion;
  }

  declare export type ExpectChain<T = unknown> = Assertion;

  declare type Fail = ((message?: string) => empty) & ((actual: unknown, expected: unknown, message?: string, operator?: string) => empty);

  declare export interface Assert {
    (condition: unknown, message?: string): void;
    readonly fail: Fail;
    readonly ifError: (error: unknown) => void;
    readonly empty: (value: unknown, message?: string) => void;
    readonly exists: (value: unknown, message?: string) => void;
    readonly extensible: (value: unknown, message?: string) => void;
    readonly frozen: (value: unknown, message?: string) => void;
    readonly isArray: (value: unknown, message?: string) => void;
    readonly isBoolean: (value: unknown, message?: string) => void;
    readonly isDefined: (value: unknown, message?: string) => void;
    readonly isEmpty: (value: unknown, message?: string) => void;
    readonly isExtensible: (value: unknown, message?: string) => void;
    readonly isFalse: (value: unknown, message?: string) => void;
    readonly isFinite: (value: unknown, message?: string) => void;
    readonly isFrozen: (value: unknown, message?: string) => void;
    readonly isFunction: (value: unknown, message?: string) => void;
    readonly isNaN: (value: unknown, message?: string) => void;
    readonly isNotArray: (value: unknown, message?: string) => void;
    readonly isNotBoolean: (value: unknown, message?: string) => void;
    readonly isNotEmpty: (value: unknown, message?: string) => void;
    readonly isNotExtensible: (value: unknown, message?: string) => void;
    readonly isNotFalse: (value: unknown, message?: string) => void;
    readonly isNotFrozen: (value: unknown, message?: string) => void;
    readonly isNotFunction: (value: unknown, message?: string) => void;
    readonly isNotNaN: (value: unknown, message?: string) => void;
    readonly isNotNull: (value: unknown, message?: string) => void;
    readonly isNotNumber: (value: unknown, message?: string) => void;
    readonly isNotObject: (value: unknown, message?: string) => void;
    readonly isNotOk: (value: unknown, message?: string) => void;
    readonly isNotSealed: (value: unknown, message?: string) => void;
    readonly isNotString: (value: unknown, message?: string) => void;
    readonly isNotTrue: (value: unknown, message?: string) => void;
    readonly isNull: (value: unknown, message?: string) => void;
    readonly isNumber: (value: unknown, message?: string) => void;
    readonly isObject: (value: unknown, message?: string) => void;
    readonly isOk: (value: unknown, message?: string) => void;
    readonly isSealed: (value: unknown, message?: string) => void;
    readonly isString: (value: unknown, message?: string) => void;
    readonly isTrue: (value: unknown, message?: string) => void;
    readonly isUndefined: (value: unknown, message?: string) => void;
    readonly notEmpty: (value: unknown, message?: string) => void;
    readonly notExists: (value: unknown, message?: string) => void;
    readonly notExtensible: (value: unknown, message?: string) => void;
    readonly notFrozen: (value: unknown, message?: string) => void;
    readonly notOk: (value: unknown, message?: string) => void;
    readonly notSealed: (value: unknown, message?: string) => void;
    readonly ok: (value: unknown, message?: string) => void;
    readonly sealed: (value: unknown, message?: string) => void;
    // @if >=5
    readonly isCallable: (value: unknown, message?: string) => void;
    readonly isIterable: (value: unknown, message?: string) => void;
    readonly isNotCallable: (value: unknown, message?: string) => void;
    readonly isNotNumeric: (value: unknown, message?: string) => void;
    readonly isNumeric: (value: unknown, message?: string) => void;
    // @endif
    readonly deepEqual: (actual: unknown, expected: unknown, message?: string) => void;
    readonly deepStrictEqual: (actual: unknown, expected: unknown, message?: string) => void;
    readonly equal: (actual: unknown, expected: unknown, message?: string) => void;
    readonly notDeepEqual: (actual: unknown, expected: unknown, message?: string) => void;
    readonly notEqual: (actual: unknown, expected: unknown, message?: string) => void;
    readonly notStrictEqual: (actual: unknown, expected: unknown, message?: string) => void;
    readonly strictEqual: (actual: unknown, expected: unknown, message?: string) => void;
    // @if >=5
    readonly containSubset: (actual: unknown, expected: unknown, message?: string) => void;
    readonly containsSubset: (actual: unknown, expected: unknown, message?: string) => void;
    readonly doesNotContainSubset: (actual: unknown, expected: unknown, message?: string) => void;
    // @endif
    readonly isAbove: (value: Ordered, bound: Ordered, message?: string) => void;
    readonly isAtLeast: (value: Ordered, bound: Ordered, message?: string) => void;
    readonly isAtMost: (value: Ordered, bound: Ordered, message?: string) => void;
    readonly isBelow: (value: Ordered, bound: Ordered, message?: string) => void;
    readonly approximately: (actual: number, expected: number, delta: number, message?: string) => void;
    readonly closeTo: (actual: number, expected: number, delta: number, message?: string) => void;
    readonly operator: (left: unknown, operator: '<' | '<=' | '>' | '>=' | '==' | '===' | '!=' | '!==', right: unknown, message?: string) => void;
    readonly notTypeOf: (value: unknown, type: string, message?: string) => void;
    readonly typeOf: (value: unknown, type: string, message?: string) => void;
    readonly instanceOf: (value: unknown, constructor: interface {}, message?: string) => void;
    readonly notInstanceOf: (value: unknown, constructor: interface {}, message?: string) => void;
    readonly deepInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly deepNestedInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly deepOwnInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly include: (whole: unknown, part: unknown, message?: string) => void;
    readonly nestedInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly notDeepInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly notDeepNestedInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly notDeepOwnInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly notInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly notNestedInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly notOwnInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly ownInclude: (whole: unknown, part: unknown, message?: string) => void;
    readonly match: (text: ?string, pattern: RegExp, message?: string) => void;
    readonly notMatch: (text: ?string, pattern: RegExp, message?: string) => void;
    readonly nestedProperty: (object: unknown, name: Key, message?: string) => void;
    readonly notNestedProperty: (object: unknown, name: Key, message?: string) => void;
    readonly notOwnProperty: (object: unknown, name: Key, message?: string) => void;
    readonly notProperty: (object: unknown, name: Key, message?: string) => void;
    readonly ownProperty: (object: unknown, name: Key, message?: string) => void;
    readonly property: (object: unknown, name: Key, message?: string) => void;
    readonly deepNestedPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly deepOwnPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly deepPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly nestedPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly notDeepNestedPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly notDeepOwnPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly notDeepPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly notNestedPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly notOwnPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly notPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly ownPropertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly propertyVal: (object: unknown, name: Key, expected: unknown, message?: string) => void;
    readonly lengthOf: (value: unknown, length: number, message?: string) => void;
    readonly containsAllDeepKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly containsAllKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly doesNotHaveAllDeepKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly doesNotHaveAllKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly doesNotHaveAnyDeepKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly doesNotHaveAnyKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly hasAllDeepKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly hasAllKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly hasAnyDeepKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly hasAnyKeys: (object: unknown, keys: unknown, message?: string) => void;
    readonly includeDeepMembers: (actual: List, expected: List, message?: string) => void;
    readonly includeDeepOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly includeMembers: (actual: List, expected: List, message?: string) => void;
    readonly includeOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly notIncludeDeepMembers: (actual: List, expected: List, message?: string) => void;
    readonly notIncludeDeepOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly notIncludeMembers: (actual: List, expected: List, message?: string) => void;
    readonly notIncludeOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly notSameDeepMembers: (actual: List, expected: List, message?: string) => void;
    readonly notSameDeepOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly notSameMembers: (actual: List, expected: List, message?: string) => void;
    readonly notSameOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly sameDeepMembers: (actual: List, expected: List, message?: string) => void;
    readonly sameDeepOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly sameMembers: (actual: List, expected: List, message?: string) => void;
    readonly sameOrderedMembers: (actual: List, expected: List, message?: string) => void;
    readonly oneOf: (value: unknown, list: List, message?: string) => void;
    readonly doesNotThrow: (action: Action, expected?: Thrown, text?: ?(string | RegExp), message?: string) => void;
    readonly throw: (action: Action, expected?: Thrown, text?: ?(string | RegExp), message?: string) => void;
    readonly throws: (action: Action, expected?: Thrown, text?: ?(string | RegExp), message?: string) => void;
    readonly Throw: (action: Action, expected?: Thrown, text?: ?(string | RegExp), message?: string) => void;
    readonly changes: (action: Action, subject: interface {}, property?: string, message?: string) => void;
    readonly decreases: (action: Action, subject: interface {}, property?: string, message?: string) => void;
    readonly doesNotChange: (action: Action, subject: interface {}, property?: string, message?: string) => void;
    readonly doesNotDecrease: (action: Action, subject: interface {}, property?: string, message?: string) => void;
    readonly doesNotIncrease: (action: Action, subject: interface {}, property?: string, message?: string) => void;
    readonly increases: (action: Action, subject: interface {}, property?: string, message?: string) => void;
    readonly changesButNotBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
    readonly changesBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
    readonly decreasesButNotBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
    readonly decreasesBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
    readonly doesNotDecreaseBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
    readonly increasesButNotBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
    readonly increasesBy: (action: Action, subject: interface {}, propertyOrDelta: string | number, delta?: number | string, message?: string) => void;
  }

  // Named apart, or Flow would take a function called `use` for a React hook.
  declare type Install = (plugin: (chai: Internal, util: Internal) => unknown) => Internal;

  declare type ShouldChecks = {
    equal: (actual: unknown, expected: unknown, message?: string) => void,
    exist: (value: unknown, message?: string) => void,
    throw: (action: Action, expected?: Thrown, text?: ?(string | RegExp), message?: string) => void,
  };

  /** Starts an assertion about a value. */
  declare const expect: { (value: unknown, message?: string): Assertion, readonly fail: Fail }; // @only <5
  declare export const expect: { (value: unknown, message?: string): Assertion, readonly fail: Fail }; // @only >=5
  /** Assertions as plain functions. */
  declare const assert: Assert; // @only <5
  declare export const assert: Assert; // @only >=5
  /** Adds `should` to every object, which Flow can't follow. */
  declare function should(): Readonly<{ ...ShouldChecks, fail: Fail, not: Readonly<ShouldChecks> }>; // @only <5
  declare export function should(): Readonly<{ ...ShouldChecks, fail: Fail, not: Readonly<ShouldChecks> }>; // @only >=5
  declare const Should: typeof should; // @only <5
  declare export const Should: typeof should; // @only >=5
  /** Installs a plugin. */
  declare const use: Install; // @only <5
  declare export const use: Install; // @only >=5
  // @if <5
  declare const util: Internal;
  declare const version: string;
  // @else
  declare export const util: Internal;
  // @endif
  declare const config: { // @only <5
  declare export const config: { // @only >=5
    deepEqual: ?(left: Internal, right: Internal) => boolean,
    includeStack: boolean,
    proxyExcludedKeys: Array<string>,
    showDiff: boolean,
    truncateThreshold: number,
    useProxy: boolean,
  };

  // @if <5
  declare class AssertionError extends Error {
    constructor(message?: string, properties?: interface {}): void;
    actual: unknown;
    expected: unknown;
    showDiff: boolean;
  }
  // @else
  declare export class AssertionError extends Error {
    constructor(message?: string, properties?: interface {}): void;
    actual: unknown;
    expected: unknown;
    showDiff: boolean;
  }
  // @endif
}

declare module 'chai/register-assert.js' {}

declare module 'chai/register-expect.js' {}

declare module 'chai/register-should.js' {}
// @if >=5

declare module 'chai/register-assert' {}

declare module 'chai/register-expect' {}

declare module 'chai/register-should' {}
// @endif
