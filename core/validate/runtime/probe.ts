/**
 * The program that loads a package, in a process of its own. Its arguments are a JSON file with
 * the names to look for in each module, and the file to write what it finds to.
 */
export const PROBE = String.raw`
import fs from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const [questions, answers] = process.argv.slice(2);
const { exit } = process;

function kindOf(value) {
  if (typeof value !== 'function') return value === null ? 'null' : typeof value;
  return /^class\b/.test(Function.prototype.toString.call(value)) ? 'class' : 'function';
}

function describe(value, asked) {
  const holder = Object(value ?? {});
  const listed = value === holder && !Array.isArray(value) ? Object.keys(holder) : [];
  const members = Object.create(null);
  for (const name of [...listed, ...asked.filter((name) => name in holder)]) {
    try {
      members[name] = kindOf(holder[name]);
    } catch {
      members[name] = 'undefined';
    }
  }
  const isModule = holder[Symbol.toStringTag] === 'Module' || ('__esModule' in members && holder.__esModule === true);
  return { kind: kindOf(value), isModule, listed, members };
}

const found = {};
for (const [name, names] of Object.entries(JSON.parse(fs.readFileSync(questions, 'utf8')))) {
  const asked = [...names, 'default', '__esModule'];
  const entry = (found[name] = {});
  let required;
  try {
    entry.required = describe((required = require(name)), asked);
  } catch (error) {
    entry.error = String(error?.message).split('\n')[0];
  }
  try {
    const imported = await import(name);
    if (!entry.required || imported.default !== required) entry.imported = describe(imported, asked);
  } catch {
    // Without "exports", only require() finds a subpath that has no extension.
  }
}
fs.writeFileSync(answers, JSON.stringify(found));
exit(0);
`;
