import express, { Router, json } from 'express';
import type { $Application, $Request, $Response, Middleware, NextFunction, Request, Response } from 'express';
import http from 'http';
import https from 'https';

const app: $Application<> = express();
require('express')().use(json());
http.createServer(app).listen(80);
https.createServer({ key: 'key', cert: 'cert' }, app);
app.listen(3000, () => {}).close();
app.listen(process.env.PORT ?? 3000, 'localhost', () => {});
app.listen(process.env.PORT);
app.listen({ port: 80 });
app.listen(80, (error) => error?.message); // @only >=5
app.set('view engine', 'pug').disable('x-powered-by').enabled('etag') as boolean;
app.get('env') === 'production';
app.locals.title = 'Shop';
app.engine('txt', (path, options, callback) => callback(null, path));
app.render('mail', { name: 'Ada' }, (error, html) => html.length);
app.on('mount', (parent) => {});
// $FlowExpectedError[incompatible-type]
app.listen(true);
// $FlowExpectedError[incompatible-type]
app.listen(80) as string;
// $FlowExpectedError[prop-missing]
app.lisen(80);
// $FlowExpectedError[incompatible-type]
app.enable(1);

app.use(express.json({ limit: '1mb' }), express.urlencoded({ extended: true }));
app.use('/files', express.static('public', { maxAge: '1d', setHeaders: (res, path) => res.set('X-Path', path) }));
app.use(express.raw({ type: ['image/png'], verify: (req, res, body) => body.length }));
// $FlowExpectedError[incompatible-type]
express.json({ limt: '1mb' });
// $FlowExpectedError[incompatible-type]
express.static('public', { dotfiles: 'hide' });
// $FlowExpectedError[incompatible-type]
express.static();

app.use((req, res, next) => next(req.path === '/' ? undefined : new Error('lost')));
app.use('/api', (req, res) => res.status(404).end());
app.use((err, req, res, next) => (res.headersSent ? next(err) : res.status(err.status).send(req.path)));
app.use('/api', (err, req, res, next) => res.json({ message: err.message }));
app.use(function (err: Error, req: Request, res: Response, next: NextFunction) {});
declare const either: Middleware<>;
declare const guard: (req: $Request, res: $Response, next: NextFunction) => void;
declare const recover: (err: unknown, req: $Request, res: $Response, next: NextFunction) => void;
app.use(either).use(recover).use(guard, recover).use('/a', [guard, guard]);
app.use(guard, (req, res, next) => res.send(req.path));
app.get('/a', guard, (req, res) => res.send(req.path));
app.get(['/a', /b/], [guard, guard], async (req, res, next) => next('route'));
app.post('/a', guard, recover).delete('/a', either);
app.post('/a', [guard, (req, res) => res.send(req.path)]);
app.param('id', (req, res, next, id) => next(id.length));
app.route('/book').get((req, res) => res.json([])).put(guard, (req, res) => res.end());
// $FlowExpectedError[prop-missing]
app.use((req, res, next) => res.sned());
// $FlowExpectedError[prop-missing]
app.use((err, req, res, next) => res.sned());
// $FlowExpectedError[incompatible-type]
app.use(42);
// $FlowExpectedError[incompatible-type]
app.post(42, guard);
// $FlowExpectedError[incompatible-type]
app.post('/a');
// $FlowExpectedError[incompatible-type]
app.get('/a', 'handler');
// $FlowExpectedError[incompatible-type]
app.get('/a', (req: string) => {});

const router = Router({ mergeParams: true });
router.get('/:id', (req, res) => res.send(req.params.id)).use(new express.Router());
app.use('/users', router).use(express.Router()).use('/admin', express());
function mount(routes: Router<>) {
  app.use(routes);
}
// $FlowExpectedError[incompatible-type]
Router({ strict: 'yes' });
// $FlowExpectedError[prop-missing]
router.listen(80);

type SignedIn = $Request & interface { account: { id: number } };
const own = express<SignedIn, $Response>();
own.use(json()).get('/', guard, (req, res) => res.json(req.account.id as number));
// $FlowExpectedError[prop-missing]
app.get('/', (req, res) => req.account);

express.static('public', { setHeaders: (response, path, stats) => response.set('X-Size', stats.size) });
// $FlowExpectedError[prop-missing]
express.static('public', { setHeaders: (response, path, stats) => stats.bytes });
