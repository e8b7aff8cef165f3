// @libdef-flow >=0.269
import { jest } from '@jest/globals';

class Store {
  count(prefix: string, limit?: number): number {
    return 0;
  }
  static open(): Promise<Store> {
    return Promise.resolve(new Store());
  }
}
type Json = string | number | Array<Json> | { [key: string]: Json };
type Tree = { name: string, parent?: Tree, children: Array<Tree>, at: Date, visit(): void };
declare const api: {
  load: (id: number) => Promise<{ name: string }>,
  log: (...parts: Array<string>) => void,
  exit: (code: number) => empty,
  first: <T>(items: Array<T>) => T,
  read: ((path: string) => Uint8Array) & ((path: string, encoding: string) => string),
  maybe?: () => number,
  get: <T = any>(url: string) => Promise<{ data: T, status: number }>,
  query: <T>(sql: string) => Promise<T>,
  open: () => Store,
  list: () => Array<{ id: number, name: string }>,
  find: () => ?{ id: number },
  anything: () => unknown,
  json: () => Json,
  tree: () => Tree,
  later: <A extends ReadonlyArray<unknown>>(run: (...args: A) => unknown, delay?: number, ...args: A) => number,
  pair: <S>(initial?: () => S) => [S, (next: S) => void],
  untyped: any,
  size: number,
};

const load = jest.spyOn(api, 'load');
load.mockResolvedValue({ name: 'a' }).mockImplementation(async (id) => ({ name: id.toFixed() }));
load.mockRejectedValue(new Error('no')).mockImplementation();
load.mock.calls[0][0] as number;
load as JestMockFn<>;
load as JestMockFn<[number], Promise<{ name: string }>>;
// $FlowExpectedError[incompatible-type]
load.mockResolvedValue({ name: 1 });
// $FlowExpectedError[incompatible-type]
load.mock.calls[0][0] as string;

const count = jest.spyOn(Store.prototype, 'count');
count.mockReturnValue(1).mockImplementation((prefix, limit) => limit ?? prefix.length);
count.mockImplementation(() => 1).mockImplementation(jest.fn());
count.mockImplementation(function (this: Store) {
  return 1;
});
jest.spyOn(Store, 'open').mockResolvedValue(new Store());
jest.spyOn(api, 'log').mockImplementation((first, second) => {});
jest.spyOn(api, 'log').mockImplementation((first) => [first].length);
// $FlowExpectedError[incompatible-type]
count.mockReturnValue('1');
// $FlowExpectedError[incompatible-type]
count.mockImplementation((prefix: number) => 1);
// $FlowExpectedError[incompatible-type]
jest.spyOn(Date, 'now').mockReturnValue('now');

jest.spyOn(api, 'size', 'get').mockReturnValue(1);
jest.spyOn(api, 'size', 'set').mockImplementation((size) => {});
// $FlowExpectedError[incompatible-type]
jest.spyOn(api, 'size', 'get').mockReturnValue('1');

jest.spyOn(api, 'get').mockResolvedValue({ data: [1] });
jest.spyOn(api, 'query').mockResolvedValue([1]);
jest.spyOn(api, 'open').mockReturnValue({ count: jest.fn() });
jest.spyOn(api, 'list').mockReturnValue([{ id: 1 }]);
jest.spyOn(api, 'find').mockReturnValue(null).mockReturnValue({ id: 1 });
jest.spyOn(api, 'json').mockReturnValue({ a: [1, { b: 'c' }] });
jest.spyOn(api, 'tree').mockReturnValue({ parent: { children: [{ at: new Date() }] }, visit() {} });
jest.spyOn(api, 'anything').mockReturnValue(1);
// $FlowExpectedError[incompatible-type]
jest.spyOn(api, 'list').mockReturnValue([{ id: '1' }]);
// $FlowExpectedError[incompatible-type]
jest.spyOn(api, 'find').mockReturnValue({ id: '1' });

jest.spyOn(api, 'later').mockImplementation((run) => run());
jest.spyOn(api, 'pair').mockReturnValue([1, jest.fn()]);
jest.spyOn(api, 'exit').mockImplementation(() => {});
jest.spyOn(api, 'first').mockReturnValue(1).mock.calls[0][0].length;
jest.spyOn(api, 'read').mockReturnValue('text').mockReturnValue(new Uint8Array(1));
jest.spyOn(api, 'maybe').mockReturnValue(1);
jest.spyOn(api, 'untyped').mockReturnValue(1).mockImplementation((a) => a.b).mock.calls[0][0].id;
jest.spyOn(api, 'open').mockImplementation(() => {}).mockImplementationOnce(() => {});
