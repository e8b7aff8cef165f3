import { createBrowserHistory, createHashHistory, createMemoryHistory, createPath, parsePath } from 'history';
import { Action } from 'history';
import shared from 'history/browser';
import type { History, Location } from 'history';

const history: History = createBrowserHistory();
history.push('/home?a=1', { from: 'start' });
history.replace({ ...history.location, search: '?a=2' });
history.go(-1);
history.location.pathname as string;
// $FlowExpectedError[incompatible-type]
history.push(1);
// $FlowExpectedError[incompatible-type]
history.push({ path: '/home' });
// $FlowExpectedError[incompatible-type]
history.go('back');

shared.back();
history.listen(({ action, location }) => action === Action.Pop && (location as Location<>))();
history.block((transition) => transition.retry());
// $FlowExpectedError[prop-missing]
history.goBack();
// $FlowExpectedError[prop-missing]
history.listen((update) => update.pathname);
// $FlowExpectedError[incompatible-type]
createHashHistory({ basename: '/app' });

createMemoryHistory({ initialEntries: ['/', { pathname: '/a' }], initialIndex: 1 }).index as number;
createPath(parsePath('/a?b#c')) as string;
// $FlowExpectedError[incompatible-type]
createMemoryHistory({ initialEntries: '/' });
// $FlowExpectedError[incompatible-type]
createPath('/a');
