import { expect } from '@jest/globals';

expect(1 + 1).toBe(2);
expect([1]).not.toHaveLength(2);
expect('abc').toMatch(/b/);
expect({ a: [1] }).toHaveProperty(['a', 0], 1);
expect([{ a: 1 }]).toMatchObject([{ a: 1 }]);
expect(new Date()).toBeInstanceOf(Date);
expect(() => {}).toThrow(TypeError);
expect(() => {}).toThrow(new Error('no'));
expect(() => {}).toThrow(/no/);
expect({}).toMatchSnapshot({ id: expect.any(Number) }, 'hint');
expect({}).toEqual({ a: expect.any(Function), b: expect.not.stringContaining('b'), c: expect.objectContaining({ d: 1 }) });
expect(null).not.toBeInTheDocument();
expect(Promise.resolve(1)).resolves.not.toBe(2) as Promise<void>;
expect(Promise.reject(1)).rejects.toThrow('no') as Promise<void>;
expect.assertions(1);
expect.extend({
  toBeEven(received) {
    return { pass: received % 2 === 0, message: () => 'odd' };
  },
  toBeSame: function (this: JestMatcherContext, received, other) {
    return { pass: this.equals(received, other), message: () => this.utils.printReceived(received) };
  },
});
// @if >=30
// $FlowExpectedError[prop-missing]
// @endif
expect(() => {}).toBeCalledWith(1);
// $FlowExpectedError[prop-missing]
expect(1).toEqaul(1);
// $FlowExpectedError[incompatible-type]
expect([]).toHaveLength('0');
// $FlowExpectedError[incompatible-type]
expect(1).toBeGreaterThan('0');
// $FlowExpectedError[incompatible-type]
expect('a').toMatch(1);
// $FlowExpectedError[extra-arg]
expect(null).toBeNull(true);
// $FlowExpectedError[incompatible-type]
expect.assertions('1');
// $FlowExpectedError[incompatible-type]
expect.extend({ toBeEven: () => true });

// Expected values and patterns need no annotation.
const { any, objectContaining } = expect;
expect({}).toEqual({ added: new Map([]), deleted: new Set(), name: any(String) });
expect(() => {}).toHaveBeenCalledWith(objectContaining({ a: 1 }), new Map());
expect(new Date(1)).toEqual(new Date(expect.any(Number)));
