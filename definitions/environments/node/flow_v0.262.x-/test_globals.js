import {Buffer as ImportedBuffer} from 'node:buffer';
import {argv, env} from 'node:process';

const bytes: Buffer = ImportedBuffer.concat([Buffer.from('a', 'utf8'), Buffer.from([1]), Buffer.alloc(1)]);
bytes.subarray(1).toString('base64url') as string;
bytes.readUInt32BE(0) as number;
bytes[0] as number;
bytes as Uint8Array;
Buffer.from(new ArrayBuffer(1)).equals(Buffer.from(new Uint8Array(1))) as boolean;
Buffer.from(bytes).toString('hex');
new TextDecoder().decode(bytes) as string;
fetch('/a', {method: 'POST', body: bytes});
declare const chunk: string | Buffer;
if (Buffer.isBuffer(chunk)) chunk.byteLength as number;
// $FlowExpectedError[incompatible-type]
bytes.toString('base65');
// $FlowExpectedError[incompatible-type]
Buffer.from(1);

argv.slice(2) as Array<string>;
env.NODE_ENV = 'test';
process.stdout.write(process.cwd());
process.hrtime.bigint() as bigint;
process.memoryUsage().heapUsed as number;
process.nextTick((count: number) => {}, 1);
process.on('SIGTERM', () => process.exit(0));
process.on('uncaughtException', (error) => error.message as string);
// $FlowExpectedError[incompatible-type]
process.env.PORT as string;
// $FlowExpectedError[prop-missing]
process.cdw();

const timer = setTimeout(() => {}, 1);
timer.unref();
clearTimeout(timer);
clearInterval(setInterval(() => {}, 1));
clearImmediate(setImmediate(() => {}));
new Promise<void>((resolve) => setTimeout(resolve, 1));
new Promise<void>((resolve) => setImmediate(resolve));
new Promise<void>((resolve) => process.nextTick(resolve));
// $FlowExpectedError[incompatible-type]
setImmediate('code');
