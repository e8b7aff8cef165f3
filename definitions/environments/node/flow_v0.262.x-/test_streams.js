import Emitter, {EventEmitter as Named, on} from 'events';
import Stream, {type TransformCallback} from 'stream';
import {EventEmitter, once} from 'node:events';
import readline from 'node:readline';
import {createInterface} from 'node:readline/promises';
import {Duplex, PassThrough, Readable, Transform, Writable, pipeline} from 'node:stream';
import {text} from 'node:stream/consumers';
import {pipeline as pipelined} from 'node:stream/promises';
import {ReadableStream} from 'node:stream/web';
import {StringDecoder} from 'string_decoder';
import zlib from 'zlib';

class Clock extends EventEmitter {}
const {EventEmitter: Required} = require('events');
class Bell extends Required {}
new Clock().on('tick', (count: number) => {}).emit('tick', 1) as boolean;
class Alarm extends Emitter {}
new Alarm() as Named;
new Named() as Emitter;
on(new Named(), 'tick').next();
Emitter.defaultMaxListeners = 20;
// $FlowExpectedError[prop-missing]
new Named().emti('tick');
new Bell() as Emitter;
new Bell() as events$EventEmitter;
// $FlowExpectedError[incompatible-type]
new Clock().on('tick');

class Upper extends Transform {
  _transform(chunk: Buffer, encoding: string, callback: (error?: ?Error, data?: string) => void) {
    callback(null, chunk.toString().toUpperCase());
  }
}
const source = new Readable({
  objectMode: true,
  read() {},
});
const sink = new Writable({
  write(chunk, encoding, callback) {
    callback();
  },
});
const double = new Transform({transform: (chunk, encoding, callback) => callback(null, chunk)});
source.pipe(new Upper()).pipe(double).pipe(sink).end('a', 'utf8', () => {});
sink.write({id: 1}, (error) => error?.message);
new PassThrough().end('a') as Duplex;
new PassThrough() as Writable;
process.stdout as stream$Writable;
pipeline(source, zlib.createGzip({level: 9}), sink, (error) => error?.message);
zlib.gzip('a', (error, result) => zlib.gunzipSync(result) as Buffer);
new StringDecoder('utf8').write(Buffer.from('a')) as string;
// $FlowExpectedError[incompatible-type]
sink.pipe(source);
// $FlowExpectedError[incompatible-type]
new Readable({objectmode: true});
// $FlowExpectedError[prop-missing]
source.write('a');

async function consume() {
  const [value] = await once(new Clock(), 'tick');
  await pipelined(Readable.from(['a']), double, process.stdout, {end: false});
  (await text(Readable.fromWeb(new ReadableStream()))) as string;
  for await (const chunk of source) chunk.length;
  for await (const line of readline.createInterface({input: source, crlfDelay: Infinity})) line as string;
  (await createInterface({input: process.stdin, output: process.stdout}).question('?')) as string;
  // $FlowExpectedError[incompatible-type]
  readline.createInterface({output: sink});
}

class Legacy extends Stream {}
new Legacy().pipe(sink);
source as Stream;
new Stream.PassThrough() as PassThrough;
Stream.pipeline(source, sink, () => {});
Stream.promises.finished(sink) as Promise<unknown>;
Readable.isDisturbed(source) as boolean;
new (require('stream').Readable)() as Readable;
declare const next: TransformCallback;
next(null, 'a');
declare const body: string | Stream;
if (body instanceof Stream) body.pipe(sink);
// $FlowExpectedError[incompatible-type]
Stream.pipeline(1, sink);

declare const pipeOptions: {end?: boolean, ...};
process.stdin.pipe(process.stdout, pipeOptions);
// $FlowExpectedError[incompatible-type]
process.stdin.pipe(process.stdout, {end: 'no'});
