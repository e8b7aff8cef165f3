import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../../core/base/read.ts';
import { runFlow } from '../../core/flow/run.ts';
import { flowErrors, realFlow } from './flow.ts';
import { contents, folder, write } from './folders.ts';

/** The release that most tests use, as Flow starts quickly in it. */
export const RELEASE = '0.332.0';

/** A project on `RELEASE` with these dependencies, of which nothing is installed. */
export function project(dependencies = {}, files = {}) {
  return folder({
    'package.json': { dependencies, devDependencies: { 'flow-bin': RELEASE } },
    '.flowconfig': '',
    ...files,
  });
}

/** The files of a package in node_modules. */
export function installed(name, version, files = {}, manifest = {}) {
  const all = { 'package.json': { name, version, ...manifest }, 'index.js': '', ...files };
  return Object.fromEntries(
    Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
  );
}

/** Puts a real Flow into node_modules, where `flow-bin` keeps it. */
export async function withFlow(root, version = RELEASE) {
  const { binary } = await realFlow(version);
  write(root, installed('flow-bin', version));
  const platform = {
    linux: process.arch === 'x64' ? 'linux64' : 'linux-arm64',
    darwin: 'osx',
    win32: 'win64',
  }[process.platform];
  const link = path.join(
    root,
    `node_modules/flow-bin/flow-${platform}-v${version}`,
    path.basename(binary),
  );
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(binary, link);
  return root;
}

export const read = (root, file) => fs.readFileSync(path.join(root, file), 'utf8');
export const remove = (root, file) => fs.rmSync(path.join(root, file), { recursive: true });
export const edit = (root, file, change) => write(root, { [file]: change(read(root, file)) });
export const lockOf = (root) => JSON.parse(read(root, 'flow-typed.lock'));
export const libdefs = (root) => listFiles(path.join(root, 'flow-typed'));

export function setManifest(root, fields) {
  return edit(root, 'package.json', (text) => ({ ...JSON.parse(text), ...fields }));
}

/** The errors that real Flow finds in the project's libdefs and in `code`, as `file:line`. */
export async function errorsIn(root, code = '', version = RELEASE, options = {}) {
  const installedFiles = Object.entries(contents(root)).filter(([file]) =>
    file.startsWith('flow-typed/'),
  );
  const errors = await flowErrors(
    version,
    { ...Object.fromEntries(installedFiles), 'app.js': code },
    options,
  );
  return [...new Set(errors.map(({ file, line }) => `${file}:${line}`))];
}

/** The files of a definition in a definitions folder. `label` is like `left-pad_v1.x.x`. */
export function definition(label, text, more = {}, range = 'flow_v0.230.x-') {
  const all = { [`${path.posix.basename(label)}.js`]: text, ...more };
  return Object.fromEntries(
    Object.entries(all).map(([file, content]) => [`npm/${label}/${range}/${file}`, content]),
  );
}

/** Gives the project a Flow that runs these shell lines before the real one. `$runs` counts its starts. */
export async function withFlowBehind(root, script) {
  const { binary } = await realFlow(RELEASE);
  const counter = path.join(folder(), 'runs');
  const count = `echo >> '${counter}'; runs=$(wc -l < '${counter}')`;
  write(root, {
    ...installed('flow-bin', RELEASE),
    'node_modules/.bin/flow': `#!/bin/sh\n${count}\n${script}\nexec '${binary}' "$@"\n`,
  });
  fs.chmodSync(path.join(root, 'node_modules/.bin/flow'), 0o755);
  return root;
}

/** The errors that the project's own Flow finds in it, with its own `.flowconfig`, as `file:line`. */
export async function errorsOfProject(root, version = RELEASE, flags = []) {
  const result = await runFlow(await realFlow(version), root, {
    flags: ['--max-workers', '1', ...flags],
  });
  if (!result.answered) throw new Error(`Flow ${version}: ${result.detail}`);
  return [...new Set(result.errors.map(({ file, line }) => `${file}:${line}`))].sort();
}
