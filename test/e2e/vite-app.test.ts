import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../core/base/installation.ts';
import { succeed } from '../support/cli.ts';
import { flowErrors } from '../support/flow.ts';
import { contents, folder, write } from '../support/folders.ts';
import { plant } from '../support/mistakes.ts';
import { npm } from '../support/programs.ts';
import { RELEASE, withFlow } from '../support/project.ts';

/** Each is a file, a text in it, and what replaces that text. Only a libdef can tell that it is wrong. */
const MISTAKES = [
  ['src/api.js', 'staleTime: 60_000', 'staleTme: 60_000'],
  ['src/api.js', 'client.invalidateQueries(', 'client.invalidateQuery('],
  ['src/api.js', 'import.meta.env.VITE_API', 'import.meta.environment.VITE_API'],
  ['src/main.jsx', 'retry: 2', "retry: 'twice'"],
  ['src/settings.js', 'version: 1', "version: '1'"],
  ['src/settings.js', '!state.showsHours', '!state.showHours'],
  ['src/task.js', '.positive()', '.postive()'],
  ['src/texts.js', "fallbackLng: 'en'", "fallbackLang: 'en'"],
  ['src/texts.js', "i18next.t('add')", "i18next.t('add').toFixed()"],
  ['src/TaskForm.jsx', "register('title')", "register('titel')"],
  ['src/TaskForm.jsx', 'valueAsNumber: true', 'valueAsNumbr: true'],
  ['src/TaskForm.jsx', 'errors.title?.message', 'errors.titel?.message'],
  ['src/App.jsx', 'onOpenChange={', 'onOpenChanged={'],
  ['src/App.jsx', 'disabled={tasks.isFetching}', 'disabled="yes"'],
  ['src/App.jsx', 'className="heading"', 'clasName="heading"'],
  ['src/App.jsx', 'event.stopPropagation()', 'event.stopPropagaton()'],
  ['src/App.jsx', 'task.hours', 'task.title'],
  ['src/App.jsx', 'mutate(draft,', 'mutate(draft.title,'],
  ['src/TaskForm.test.jsx', '{ delay: null }', '{ dely: null }'],
  ['src/TaskForm.test.jsx', "{ name: 'Save' }", "{ label: 'Save' }"],
  ['src/TaskForm.test.jsx', 'toHaveBeenCalledTimes(1)', "toHaveBeenCalledTimes('1')"],
  ['src/TaskForm.test.jsx', 'calls[0][0].title', 'calls[0][0].titel'],
  ['server/tasks.js', '.limit(100)', ".limit('100')"],
  ['server/tasks.js', 'row.title', 'row.hours'],
  ['server/fastify.js', '{ logger: true }', '{ loger: true }'],
  ['server/fastify.js', 'parsed.error.issues', 'parsed.data.title'],
  ['server/hono.js', 'origin:', 'origins:'],
  ['server/hono.js', 'c.req.json()', 'c.request.json()'],
];

test('the Vite example checks clean, and each planted mistake is reported', async () => {
  const sources = Object.entries(contents(path.join(packageRoot, 'examples', 'vite-app'))).filter(
    ([file]) => !/^(dist\/|flow-typed\/|flow-typed\.lock|package-lock\.json)/.test(file),
  );
  const root = folder(Object.fromEntries(sources));
  // Only the packages that checked code imports are needed.
  const manifest = JSON.parse(contents(root)['package.json']);
  for (const tool of ['flow-bin', 'flow-remove-types', 'jsdom'])
    delete manifest.devDependencies[tool];
  write(root, { 'package.json': manifest });
  await npm(root, 'install --ignore-scripts');
  await succeed(await withFlow(root), 'install --skipFlowRestart');

  const app = contents(root);
  const planted = plant(app, MISTAKES);
  const copies = Object.fromEntries(planted.map(({ file, text }) => [file, text]));
  const errors = await flowErrors(
    RELEASE,
    { ...app, ...copies },
    { flowconfig: app['.flowconfig'] },
  );
  // The configuration is not Flow code.
  expect(errors.filter(({ file }) => !(file in copies) && file !== 'vite.config.js')).toEqual([]);
  // Of a call with several overloads, Flow reports the start, which may be on an earlier line.
  const missed = planted.filter(({ file }) => !errors.some((error) => error.file === file));
  expect(missed.map(({ wrong }) => wrong)).toEqual([]);
});
