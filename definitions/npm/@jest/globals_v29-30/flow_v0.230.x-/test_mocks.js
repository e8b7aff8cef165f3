import { jest } from '@jest/globals';

const loose = jest.fn();
loose(1, 'a');
loose.mockReturnValueOnce(1).mockResolvedValue({ a: 1 }).mockImplementation((a, b) => a + b);
loose.mock.calls[0][0].id;
loose.mock.results[0].value;
loose as (string) => number;
jest.fn((x) => x + 1)(1);
jest.fn().mockResolvedValue('a').mockRejectedValueOnce(new Error('no'));
jest.fn(() => 1).mockReturnValueOnce(2);

const double = jest.fn((n: number) => n * 2);
double(1) as number;
[1].map(double) as Array<number>;
[1].filter(jest.fn(() => true));
jest.fn(() => {})('ignored');
double.mock.calls[0][0] as number;
const load: JestMockFn<[string], Promise<number>> = jest.fn();
load.mockResolvedValue(1).mockImplementation(async (name) => name.length);
// $FlowExpectedError[incompatible-type]
double('1');
// $FlowExpectedError[incompatible-type]
double.mockReturnValue('2');
// $FlowExpectedError[incompatible-type]
load.mockResolvedValue('1');
// $FlowExpectedError[incompatible-type]
double.mockReturn(2);

class Player {
  play() {}
}
const video = { play: () => true };
declare const client: { (): void, get: () => void };
declare const untyped: any;
declare const both: { a: () => void, ... } & { b: () => void, ... };
jest.spyOn(video, 'play').mockReturnValue(false).mockRestore();
jest.spyOn(new Player(), 'play');
jest.spyOn(Player.prototype, 'play');
jest.spyOn(console, 'error').mockImplementation(() => {});
jest.spyOn(Date, 'now');
jest.spyOn(Math, 'random');
jest.spyOn(JSON, 'parse');
jest.spyOn(client, 'get');
jest.spyOn(untyped, 'fetch');
jest.spyOn(both, 'a');
jest.spyOn(both, 'b');
jest.spyOn(require('@jest/globals'), 'test');
jest.replaceProperty(video, 'play', () => false).restore();
jest.mocked(video.play).mockReturnValue(true);
jest.mocked(client).get.mockClear();
jest.mocked(video).play.mockClear();
// $FlowExpectedError[incompatible-type]
jest.spyOn(video);
// $FlowExpectedError[incompatible-type]
jest.spyOn(video, 'play', 'call');

jest.mock('./api', () => ({ ...jest.requireActual('./api'), load: jest.fn() }), { virtual: true });
jest.useFakeTimers({ now: new Date(), doNotFake: ['nextTick'] }).setSystemTime(0);
jest.advanceTimersByTime(100);
jest.runAllTimersAsync() as Promise<void>;
// $FlowExpectedError[incompatible-type]
jest.mock(1);
// $FlowExpectedError[incompatible-type]
jest.advanceTimersByTime('100');
// $FlowExpectedError[incompatible-type]
jest.useFakeTimers({ doNotFake: ['timeout'] });
// $FlowExpectedError[prop-missing]
jest.useFakeTimer();

declare const computed: string;
jest.spyOn(video, computed).mockClear();
class Remote extends Player {}
jest.spyOn(new Remote(), 'play');
for (const level of ['log', 'warn']) jest.spyOn(console, level);

jest.mock('./files', () => ({ read: (...args) => args.length }));

jest.fn<[string], string>().mockResolvedValue('a') as JestMockFn<[string], Promise<string>>;
jest.fn<[], number>().mockResolvedValueOnce(1).mockResolvedValueOnce(2) as () => Promise<number>;
load.mockRejectedValueOnce(new Error('no')).mockResolvedValue(1) as typeof load;
// $FlowExpectedError[incompatible-type]
jest.fn<[], string>().mockResolvedValue('a')() as string;

const relative: JestMockFn<[string, string], string> = jest.spyOn(untyped, 'relative');
const annotated: JestMockFn<[string], number> = jest.fn((text) => text.length);
// $FlowExpectedError[incompatible-type]
annotated.mockImplementation((text) => text);

const letter: JestMockFn<[], 'a' | 'b'> = jest.fn(() => 'a');
const fewer: JestMockFn<[string, number], void> = jest.fn((text: string) => {});
const later: JestMockFn<[string], Promise<number>> = jest.fn(async () => 1);
const blank: JestMockFn<[string], ?{ type: 'a' }> = jest.fn();
function replace<A extends ReadonlyArray<unknown>>(mock: JestMockFn<A, void>, body: (...args: A) => void) {
  mock.mockImplementation(body);
}
