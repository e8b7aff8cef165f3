// @libdef-flow >=0.269
import axios from 'axios';

axios({ url: '/', method: 'PUT' });
// $FlowExpectedError[incompatible-type]
axios({ url: '/', method: 'fetch' });
// $FlowExpectedError[incompatible-type]
axios.request({ url: '/', method: 'gett' });
