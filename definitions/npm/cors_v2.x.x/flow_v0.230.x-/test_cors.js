import cors from 'cors';
import type { CorsOptions } from 'cors';

const options: CorsOptions = { origin: ['https://example.com', /\.example\.com$/], credentials: true, maxAge: 600 };
cors(options)({ headers: {} }, { statusCode: 200 }, () => {});
require('cors')();
cors({ origin: true, methods: ['GET', 'POST'], exposedHeaders: 'ETag' });
cors({ origin: (origin, callback) => (origin == null ? callback(new Error('refused')) : callback(null, true)) });
cors((req, callback) => callback(null, { origin: req.header('Origin') === 'a' }));
// $FlowExpectedError[incompatible-type]
cors({ origin: 1 });
// $FlowExpectedError[incompatible-type]
cors({ credentials: 'include' });
// $FlowExpectedError[incompatible-type]
cors({ orign: '*' });
// $FlowExpectedError[incompatible-type]
cors('*');
// $FlowExpectedError[incompatible-use]
cors({ origin: (origin, callback) => origin.length });
