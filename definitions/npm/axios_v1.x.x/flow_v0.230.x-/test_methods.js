// @libdef-flow >=0.269
import axios from 'axios';

axios({ url: '/', method: 'PUT' });
// $FlowExpectedError[incompatible-type]
axios({ url: '/', method: 'fetch' });
// $FlowExpectedError[incompatible-type]
axios.request({ url: '/', method: 'gett' });

require('axios/dist/browser/axios.cjs').get('/a');
// $FlowExpectedError[incompatible-type]
require('axios/dist/node/axios.cjs').get(1);
