import fs, {createReadStream, promises, type Stats} from 'fs';
import {readFileSync, type Dirent} from 'node:fs';
import {open, readFile, readdir, rm, writeFile, type FileHandle} from 'node:fs/promises';
import path, {join} from 'node:path';
import {fileURLToPath, parse, URL as NodeURL} from 'url';

readFileSync(join(__dirname, 'a'), 'utf8') as string;
readFileSync(new NodeURL('file:///a'), {encoding: 'utf-8'}) as string;
fs.readFileSync(0) as Buffer;
fs.readFile('a', 'utf8', (error, text) => (error ? error.code : (text as string)));
fs.readFile('a', (error, bytes) => bytes.toString('hex'));
fs.writeFile('a', 'text', (error) => error?.message);
fs.statSync('a') as Stats;
fs.stat('a', (error, stats) => stats.isDirectory() as boolean);
fs.statSync('a', {bigint: true}).size as bigint;
fs.readdirSync('a', {withFileTypes: true}) as Array<Dirent>;
fs.rm('a', {force: true}, (error) => error?.code);
fs.accessSync('a', fs.constants.R_OK);
fs.realpathSync.native(fs.mkdtempSync('a')) as string;
fs.watch('a', {recursive: true}, (event, name) => name?.length).close();
createReadStream('a', {start: 1}).pipe(fs.createWriteStream('b', {flags: 'a'})).bytesWritten as number;
// $FlowExpectedError[incompatible-type] bytes, with no encoding
readFileSync('a') as string;
// $FlowExpectedError[incompatible-type]
readFileSync('a', 'utf9');
// $FlowExpectedError[incompatible-type]
fs.mkdirSync('a', {recursiv: true});
// $FlowExpectedError[incompatible-type]
fs.writeFileSync('a', {a: 1});
// $FlowExpectedError[incompatible-use]
fs.statSync('a', {throwIfNoEntry: false}).size;

async function promised() {
  (await readFile('a', 'utf8')) as string;
  (await promises.readdir('a')) as Array<string>;
  (await readdir('a', {withFileTypes: true}))[0].isFile() as boolean;
  await writeFile('a', Buffer.from('a'), {mode: 0o600});
  const handle: FileHandle = await open('a', 'r');
  (await handle.read(Buffer.alloc(1), 0, 1, 0)).bytesRead as number;
  for await (const line of handle.readLines()) line as string;
  for await (const entry of await promises.opendir('a')) entry.name as string;
  // $FlowExpectedError[incompatible-type]
  await rm('a', {forced: true});
}

path.posix.dirname(fileURLToPath(import.meta.url)) as string;
path.format({...path.parse('a'), ext: '.js'}) as string;
parse('/a?b=1', true).query.b;
// $FlowExpectedError[incompatible-type]
join('a', process.env.HOME);
