// @if <5
import { createSelector, createSelectorCreator, createStructuredSelector, defaultMemoize } from 'reselect';
// @else
import { createSelector, createSelectorCreator, createStructuredSelector, lruMemoize } from 'reselect';
import { setGlobalDevModeChecks, weakMapMemoize } from 'reselect';
// @endif
import type { OutputSelector } from 'reselect';

type State = { prices: Array<number>, tax: number, name: string };
declare const state: State;
const prices = (s: State) => s.prices;
const tax = (s: State) => s.tax;
const name = (s: Readonly<{ name: string, ... }>) => s.name;

const subtotal = createSelector(prices, (list) => list.reduce((sum, price) => sum + price, 0));
const total = createSelector([subtotal, tax], (sum, rate) => sum * rate);
const label = createSelector(name, total, tax, (text, sum, rate) => text + sum.toFixed(rate));
total(state) as number;
label(state) as string;
total as OutputSelector<State, void, number>;
total as (State) => number;
total.recomputations() as number;
total.resultFunc(1, 2) as number;
total.clearCache();
// $FlowExpectedError[incompatible-type]
total(state) as string;
// $FlowExpectedError[incompatible-type]
total({ tax: 1 });
// $FlowExpectedError[prop-missing]
total.recomputation();
// $FlowExpectedError[incompatible-type]
createSelector(tax, (rate: string) => rate);
// $FlowExpectedError[prop-missing]
createSelector([tax, name], (rate, text) => text.toFixed(rate));
// $FlowExpectedError[incompatible-type]
createSelector(tax, 'combine');

const priceAt = createSelector([prices, (s: State, index: number) => index], (list, index) => list[index]);
priceAt(state, 0) as number;
// $FlowExpectedError[incompatible-type]
priceAt(state, 'first');
// $FlowExpectedError[incompatible-type]
priceAt(state);

createSelector((s) => s.tax, (s, id) => id, (rate, id) => rate * id)(state, 1) as number;
createSelector(tax, tax, tax, tax, tax, tax, tax, name, (a, b, c, d, e, f, g, h) => h)(state) as string;
createSelector(tax, (rate) => rate * 2, { memoizeOptions: { maxSize: 10 } })(state) as number;
// $FlowExpectedError[incompatible-type]
createSelector([tax], (rate: number) => rate, { memoizeOptions: { size: 10 } });

const taxOf = (s: Readonly<{ tax: number, ... }>) => s.tax;
const summary = createSelector([name, taxOf], (text, rate) => text.repeat(rate));
summary(state) as string;
// $FlowExpectedError[incompatible-type]
summary({ name: 'a' });

const both = createStructuredSelector({ tax, label });
both(state).label as string;
// $FlowExpectedError[incompatible-type]
both(state).tax as string;
// $FlowExpectedError[incompatible-type]
both(1);
// $FlowExpectedError[incompatible-type]
createStructuredSelector({ tax: 1 });

const createDeep = createSelectorCreator(defaultMemoize, (a: unknown, b: unknown) => a === b); // @only <5
const createDeep = createSelectorCreator(lruMemoize, (a: unknown, b: unknown) => a === b); // @only >=5
createDeep(tax, (rate) => rate + 1)(state) as number;
createStructuredSelector({ tax }, createDeep)(state).tax as number;
// $FlowExpectedError[incompatible-type]
createSelectorCreator('memoize');

const double = defaultMemoize((n: number) => n * 2, { maxSize: 2 }); // @only <5
const double = lruMemoize((n: number) => n * 2, { maxSize: 2 }); // @only >=5
double(1) as number;
double.clearCache();
// $FlowExpectedError[incompatible-type]
double('1');

// @if >=5
const createAppSelector = createSelector.withTypes<State>();
createAppSelector([(s) => s.tax], (rate) => rate + 1)(state) as number;
// $FlowExpectedError[incompatible-type]
createAppSelector([(s) => s.tax], (rate) => rate + 1)(1);
createSelectorCreator({ memoize: weakMapMemoize, argsMemoize: lruMemoize });
createSelector(tax, (rate) => rate + 1, { memoize: lruMemoize, devModeChecks: { inputStabilityCheck: 'never' } });
weakMapMemoize((n: number) => n).resultsCount() as number;
// $FlowExpectedError[incompatible-type]
setGlobalDevModeChecks({ identityFunctionCheck: 'sometimes' });
// @endif

createSelectorCreator((func: () => unknown) => func, (a, b) => a === b);

label.resultFunc('a', 1, 2) as string;
summary.memoizedResultFunc('a', 1) as string;
// $FlowExpectedError[incompatible-type]
total.resultFunc('1', 2);
// $FlowExpectedError[incompatible-type]
summary.resultFunc('a');

const memoize = defaultMemoize; // @only <5
const memoize = lruMemoize; // @only >=5
memoize(prices, { resultEqualityCheck: (a, b) => a.length === b.length })(state) as Array<number>;
// $FlowExpectedError[incompatible-type]
memoize(prices, { resultEqualityCheck: (a: string, b: string) => a === b });
