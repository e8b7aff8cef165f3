import { createBrowserHistory, createHashHistory, createMemoryHistory, createPath, parsePath } from 'history';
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

history.goBack();
history.listen((location, action) => action === 'POP' && (location as Location<>))();
history.block('Leave?')();
createHashHistory({ hashType: 'noslash', getUserConfirmation: (message, answer) => answer(true) });
// $FlowExpectedError[prop-missing]
history.back();
// $FlowExpectedError[prop-missing]
history.listen((update) => update.location);
// $FlowExpectedError[incompatible-type]
createHashHistory({ hashType: 'bang' });

createMemoryHistory({ initialEntries: ['/', { pathname: '/a' }], initialIndex: 1 }).index as number;
createPath(parsePath('/a?b#c')) as string;
// $FlowExpectedError[incompatible-type]
createMemoryHistory({ initialEntries: '/' });
// $FlowExpectedError[incompatible-type]
createPath('/a');
