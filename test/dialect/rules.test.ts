import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dialectReleases } from '../../core/dialect/eras.ts';
import { render, repair } from '../../core/dialect/render.ts';
import { RULES } from '../../core/dialect/rules/index.ts';
import { parse } from '../../core/syntax/parse.ts';
import { CASES, libdefOf } from './cases.ts';

test.each(CASES)('$rule: $input', (example) => {
  const output = libdefOf(example, example.output);
  expect(repair(libdefOf(example, example.input), example.release)).toBe(output);
  expect(repair(output, example.release)).toBe(output);
});

test('every rule has a case', () => {
  const tested = new Set([...CASES.map(({ rule }) => rule), 'casts', 'accessors', 'exact-objects']);
  expect(RULES.map(({ name }) => name).sort()).toEqual([...tested].sort());
});

describe('render', () => {
  test('settles objects and accessors, which a repair leaves', () => {
    const text = 'type A = {a: {b: 1, ...}, c: {[string]: 1}}; interface B {get b(): 1}';
    expect(render(text, '0.300.0')).toBe(
      'type A = {|a: {b: 1, ...}, c: {[string]: 1}|}; interface B {/* flowlint-line unsafe-getters-setters:off */ get b(): 1}',
    );
    expect(repair(text, '0.300.0')).toBe(text);
  });

  test('turns old casts into `as`', () => {
    const text = '(a: B); ((a ? b : c: any): B); (() => {}: F);';
    expect(render(text, '0.313.0')).toBe(
      '(a as B); (((a ? b : c) as any) as B); ((() => {}) as F);',
    );
    expect(render(text, '0.312.0')).toBe(text);
  });

  test('raises a test as soon as Flow has the new form', () => {
    const text = 'type A<+T: mixed> = $ReadOnlyArray<T>;';
    expect(render(text, '0.320.0')).toBe('type A<out T extends unknown> = ReadonlyArray<T>;');
    expect(repair(text, '0.320.0')).toBe(text);
  });

  test("leaves a test's imports, classes and markers alone", () => {
    const text = "import a from 'a';\nclass B { m() {} }\n// $FlowExpectedError\na.b;";
    expect(render(text, '0.336.0')).toBe(text);
  });
});

describe('repair', () => {
  test("leaves a file's own types alone", () => {
    const own =
      'type $Shape<T> = T; type Values<T> = T; type X<$Call> = [$Shape<1>, Values<1>, $Call];';
    expect(repair(own, '0.280.0')).toBe(own);
  });

  test('does not write out a function whose names mean something else at the use', () => {
    const text = 'type T = 1; type F = () => T; type X<T> = $Call<F>;';
    expect(repair(text, '0.336.0')).toContain('X<T> = (F extends () => infer R ? R : empty)');
  });

  test('puts parentheses round an argument that becomes an operator', () => {
    expect(repair('type X = $ElementType<$Keys<\nA\n>, 0>;', '0.336.0')).toBe(
      'type X = ((keyof\nA)\n)[0];',
    );
  });

  test('keeps Windows line ends', () => {
    expect(repair("type X = $PropertyType<A, // a\r\n  'b'>;\r\n", '0.336.0')).toBe(
      "type X = A[ // a\r\n  'b'];\r\n",
    );
  });

  test('drops a stray colon, and reports any other parse error where it is', () => {
    expect(repair('type F = () => : () => 1;', '0.336.0')).toBe('type F = () => () => 1;');
    expect(() => repair('\ntype F = : ;', '0.336.0')).toThrow('line 2, column 10');
  });
});

describe('for any type and release', () => {
  // prettier-ignore
  const FORMS = [
    '?(@)', '(@)[]', '(@) | (@)', '(@) & (@)', '((@) => @)', '{+a: @,\n readonly b?: @}', '[@, @]', '(<V: @>(V) => @)',
    '$Keys<@>', '$Keys<@>[]', '?$Keys<@>', '(keyof (@))', '$Values<@>', 'Values<@>', '$ReadOnly<@>', '$Shape<@>', '$Subtype<@\n>',
    '$Diff<@, // note\n@>', '$Rest<@, {...}>', '$ElementType<\n@, /* note */ @,\n>', '$ObjMap<@, <V>(V) => @>', '$ObjMapi<@, @>',
    '$Call<@, @\n>', '$Call<<V>(Array<V>) =>\nV | (@), @>', 'React$Ref<@>', 'React$AbstractComponent<@, @>', 'React$Component<@>',
    '(readonly (@)[])', 'Awaited<@>', 'Awaited<@> | 1', 'InstanceType<@>[]', 'ArrayLike<@>', '(interface {m?(a: @): @})',
  ];
  const leaf = fc.constantFrom(
    'mixed',
    'unknown',
    'bool',
    'never',
    'Partial',
    'V',
    'Key',
    "'é😀'",
    'object',
    'PropertyKey',
    'typeof x',
  );
  const nested = (depth: number): fc.Arbitrary<string> =>
    depth === 0
      ? leaf
      : fc
          .tuple(fc.constantFrom(...FORMS), nested(depth - 1), fc.oneof(leaf, nested(depth - 1)))
          .map(([form, first, second]) =>
            form.replace('@', () => first).replace('@', () => second),
          );
  const libdef = nested(3).map(
    (type) =>
      `declare module 'm' {\n  declare type X<Partial> = ${type};\n  declare type Last = 1;\n}`,
  );
  const lineOfLast = (text: string): number =>
    text.slice(0, text.indexOf('Last')).split('\n').length;

  test.each([render, repair])(
    '%o parses, keeps its lines and comments, and is final',
    (rewrite) => {
      const property = fc.property(
        libdef,
        fc.constantFrom(...dialectReleases()),
        (text, release) => {
          const output = rewrite(text, release);
          expect(parse(output).program.comments.length).toBe(parse(text).program.comments.length);
          expect(lineOfLast(output)).toBe(lineOfLast(text));
          expect(rewrite(output, release)).toBe(output);
        },
      );
      fc.assert(property, { seed: 20, numRuns: 400 });
    },
  );
});
