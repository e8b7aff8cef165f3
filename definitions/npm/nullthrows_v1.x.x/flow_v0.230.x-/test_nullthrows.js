import nullthrows from 'nullthrows';

declare const name: ?string;
nullthrows(name) as string;
nullthrows(new Map<string, number>().get('a'), 'No such key') as number;
require('nullthrows')(name) as string;
require('nullthrows').default(name) as string;
// $FlowExpectedError[incompatible-type]
nullthrows(name) as number;
// $FlowExpectedError[incompatible-type]
nullthrows(name, 404);
