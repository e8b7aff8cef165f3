import axios, { AxiosError, AxiosHeaders, isAxiosError } from 'axios';

const id = axios.interceptors.request.use(
  (config) => {
    config.headers.Authorization = 'Bearer a';
    config.headers.set('X-Id', 1);
    config.timeout = 10;
    return config;
  },
  (error) => Promise.reject(error),
);
axios.interceptors.request.use(async (config) => ({ ...config, baseURL: '/' }));
axios.interceptors.response.use((response) => response.data, (error) => axios(error.config));
axios.interceptors.request.eject(id);
// $FlowExpectedError[incompatible-type]
axios.interceptors.request.use((config) => {});
// $FlowExpectedError[prop-missing]
axios.interceptors.response.use((response) => response.body);
// $FlowExpectedError[incompatible-type]
axios.interceptors.request.eject('first');

function explain(error: unknown) {
  if (isAxiosError(error)) {
    error.response?.data.message;
    error.code === AxiosError.ERR_NETWORK;
    // $FlowExpectedError[incompatible-use]
    error.response.status;
  }
  if (axios.isAxiosError(error)) error.config.url;
  if (axios.isCancel(error)) error.message as string;
  if (error instanceof AxiosError) error.status as number | void;
}
declare const failure: AxiosError<{ reason: string }>;
// $FlowExpectedError[incompatible-type]
failure.response?.data.reason as ?number;

const source = axios.CancelToken.source();
axios.get('/', { cancelToken: source.token, headers: new AxiosHeaders({ a: '1' }).setContentType('text/plain') });
source.cancel('enough');
AxiosHeaders.from({ a: '1' }).has('a') as boolean;
// $FlowExpectedError[incompatible-type]
axios.get('/', { signal: source });
// $FlowExpectedError[incompatible-type]
new AxiosHeaders().has(1);

axios.interceptors.request.use(async (config) => ({ ...config, headers: { ...config.headers, Authorization: 'a' } }));
axios.interceptors.request.use((config) => {
  config.headers = { ...config.headers, Authorization: 'a' };
  return config;
});
axios.get('/').then(({ config }) => axios(config));
