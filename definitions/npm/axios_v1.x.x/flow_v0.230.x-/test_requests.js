import axios, { HttpStatusCode, create } from 'axios';
import type { $AxiosXHR, Axios, AxiosInstance, AxiosPromise, AxiosRequestConfig, AxiosResponse } from 'axios';

type User = { id: number, name: string };

async function requests() {
  const { data, status, headers } = await axios.get('/user', { params: { id: 1 }, timeout: 1000 });
  data.anything;
  status === HttpStatusCode.Ok;
  headers['content-type'];
  (await axios.get<User>('/user')).data.name as string;
  (await axios.post<User>('/user', { name: 'Ada' })).data.id as number;
  (await axios.put<{ name: string }, User>('/user', { name: 'Ada' })).data.id as number;
  const typed: AxiosResponse<Array<User>> = await axios.get('/users');
  const former: $AxiosXHR<unknown, User> = await axios({ method: 'post', url: '/user', data: { id: 1 } });
  axios('/user').then((response) => response.data.id);
  require('axios').default.delete('/user', { data: { id: 1 } });
  require('axios')('/user', { responseType: 'stream', validateStatus: (code) => code < 500 });
  axios.all([axios.get('/a'), axios.get('/b')]).then(axios.spread((a, b) => a.data + b.data));
  // $FlowExpectedError[incompatible-type]
  (await axios.get<User>('/user')).data.name as number;
  // $FlowExpectedError[prop-missing]
  (await axios.get<User>('/user')).data.email;
  // $FlowExpectedError[prop-missing]
  (await axios.get('/user')).body;
  // $FlowExpectedError[incompatible-type]
  status as string;
  // $FlowExpectedError[prop-missing]
  axios.get('/user').data;
}

const load = (): AxiosPromise<User> => axios.get('/user');
const config: AxiosRequestConfig<> = {
  auth: { username: 'a', password: 'b' },
  headers: { Accept: 'application/json', 'X-Retry': 2 },
  onUploadProgress: ({ loaded, total }) => loaded / (total ?? 1),
  paramsSerializer: { indexes: null },
  proxy: { host: 'localhost', port: 9000 },
  transformResponse: [...axios.defaults.transformResponse, (body: { items: unknown }) => body.items],
};
declare const extra: { [string]: string };
axios.request({ ...config, url: '/', headers: extra });
// $FlowExpectedError[incompatible-type]
axios.get(1);
// $FlowExpectedError[incompatible-type]
axios.get('/', { timeout: '1s' });
// $FlowExpectedError[incompatible-type]
axios.get('/', { timout: 1 });
// $FlowExpectedError[incompatible-type]
axios.get('/', { responseType: 'xml' });
// $FlowExpectedError[prop-missing]
axios.fetch('/');
// $FlowExpectedError[prop-missing]
HttpStatusCode.Fine;

const api: AxiosInstance = create({ baseURL: '/api' });
api as Axios;
api('/user');
api.defaults.baseURL = '/v2';
api.defaults.headers.common.Authorization = 'Bearer a';
delete api.defaults.headers.common['Authorization'];
// $FlowExpectedError[incompatible-type]
axios.create({ baseUrl: '/api' });
// $FlowExpectedError[incompatible-type]
api.defaults.timeout = '1s';

function send(method: string, url: string) {
  axios({ method, url });
  axios.create()({ method, url });
  axios.request<{ id: number }>({ method, url }).then(({ data }) => data.id as number);
  // $FlowExpectedError[incompatible-type]
  axios({ method, url, timout: 1 });
}
