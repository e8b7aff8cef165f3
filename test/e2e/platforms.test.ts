import { expect, test } from 'vitest';
import { run } from '../../core/base/process.ts';
import { dialectOf } from '../../core/dialect/eras.ts';
import { report, succeed } from '../support/cli.ts';
import { realFlow } from '../support/flow.ts';
import { contents, folder } from '../support/folders.ts';
import { npm } from '../support/programs.ts';
import { RELEASE, withFlow } from '../support/project.ts';

// Each project gets `init` and `install` and nothing else. Flow must then report exactly the lines
// that end in `// wrong`.

async function setUp(root, release) {
  await withFlow(root, release);
  await succeed(root, 'init');
  return report(root, 'install --skipFlowRestart');
}

async function expectOnlyPlantedMistakes(root, release) {
  const planted = Object.entries(contents(root)).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, at) => (line.endsWith('// wrong') ? `${file}:${at + 1}` : [])),
  );
  const command = dialectOf(release).has('full-check') ? 'full-check' : 'check';
  const args = [command, '--json', '--show-all-errors', '--strip-root', '--max-workers', '1'];
  const { binary } = await realFlow(release);
  const { stdout } = await run(binary, args, { cwd: root, timeoutMs: 280_000 });
  const found = new Map(
    JSON.parse(stdout).errors.map(({ message: [{ path, line, descr }] }) => [
      `${path}:${line}`,
      descr,
    ]),
  );
  expect([...found].filter(([place]) => !planted.includes(place))).toEqual([]);
  expect([...found.keys()].sort()).toEqual(planted.sort());
}

const VITE_APP = {
  'package.json': {
    dependencies: { react: '19.1.0', 'react-dom': '19.1.0' },
    devDependencies: { vite: '7.0.0', '@vitejs/plugin-react': '5.0.0' },
  },
  'index.html': '<script type="module" src="/src/main.jsx"></script>',
  'vite.config.js': `// @flow
import path from 'node:path';
export const root: string = path.resolve(process.cwd(), 'src');
path.resolve(1); // wrong
`,
  'src/a.module.css': '',
  'src/a.png': '',
  'src/main.jsx': `// @flow
import {createRoot} from 'react-dom/client';
import './theme.scss';
import classes from './a.module.css';
import more from './a.module.scss';
import picture from './a.png';
import photo from './a.avif';
import logo from '/logo.svg';
import Icon from './icon.svg?react';
import notes from './notes.md?raw';
import address from './worklet.js?url';
import Task from './task.js?worker';

const container = document.getElementById('root');
const title: string = import.meta.env.VITE_TITLE;
if (container) {
  createRoot(container).render(
    <a className={classes.link + more.wide} href={address} title={notes.trim()}>
      <Icon width={16} />
      <img src={import.meta.env.DEV ? picture : photo} srcSet={logo} alt={title} />
    </a>,
  );
}
new Task().postMessage(1);
import.meta.hot?.accept();
import.meta.glob('./pages/*.jsx')['./pages/a.jsx']().then((page) => page.default);

const size: number = notes; // wrong
const name: number = classes.link; // wrong
const mode: number = import.meta.env.MODE; // wrong
import.meta.hot.accept(); // wrong
<Icon className={1} />; // wrong
import missing from './missing.png'; // wrong
`,
};

const PAGE = {
  'package.json': {},
  'main.js': `// @flow
const button = document.createElement('button');
button.addEventListener('click', (event: MouseEvent) => localStorage.setItem('x', String(event.clientX)));
fetch('/a', {signal: AbortSignal.timeout(1)}).then((response) => structuredClone(response.status));
button.disabled = 'yes'; // wrong
document.querySelector('.a').focus(); // wrong
`,
};

const SERVICE = {
  'package.json': { dependencies: { express: '4.21.2' } },
  'server.js': `// @flow
const express = require('express');
const fs = require('fs');
const {readFile} = require('node:fs/promises');

fs.cpSync('public', 'cache', {recursive: true});
const app = express();
app.get('/', async (request, response) => {
  response.status(200).send(structuredClone(await readFile('a', 'utf8')));
  response.status('ok'); // wrong
});
app.listen(Number(process.env.PORT));
fs.cpSync('public', 1); // wrong
`,
};

// `vite` has a text of its own for each of three spans of releases.
test.each([
  ['a Vite app', '0.230.0', VITE_APP],
  ['a Vite app', '0.280.0', VITE_APP],
  ['a Vite app', RELEASE, VITE_APP],
  ['a plain browser project', '0.230.0', PAGE],
  ['a plain browser project', RELEASE, PAGE],
  ['a Node service', '0.230.0', SERVICE],
  ['a Node service', RELEASE, SERVICE],
])('%s on Flow %s checks clean but for its mistakes', async (_, release, files) => {
  const root = folder(files);
  await setUp(root, release);
  await expectOnlyPlantedMistakes(root, release);
});

const REACT_NATIVE_APP = {
  'package.json': {
    dependencies: {
      '@react-native-async-storage/async-storage': '2.2.0',
      react: '19.1.4',
      'react-native': '0.81.6',
      'react-native-gesture-handler': '2.28.0',
      'react-native-svg': '15.12.1',
    },
  },
  'metro.config.js': "module.exports = {projectRoot: require('path').resolve(__dirname)};",
  'Badge.ios.js': '// @flow\nexport const size: number = 1;\n',
  'Badge.android.js': "// @flow\nexport const size: number = '1'; // wrong\n",
  'App.js': `// @flow
import AsyncStorage from '@react-native-async-storage/async-storage';
import {useRef} from 'react';
import {Image, Platform, StyleSheet, Text, View} from 'react-native';
import {GestureHandlerRootView, RectButton, ScrollView} from 'react-native-gesture-handler';
import Svg, {Circle} from 'react-native-svg';
import {size} from './Badge';

const styles = StyleSheet.create({
  root: {flex: 1, alignItems: 'center'},
  box: {width: size, height: '50%', transform: [{scale: 2}]},
});

export default function App(): React.Node {
  const drawing = useRef<Svg | null>(null);
  if (__DEV__) setImmediate(() => console.log(Platform.OS, process.env.NODE_ENV));
  const load = () => fetch('/a').then(() => AsyncStorage.getItem('a'));
  return (
    <GestureHandlerRootView style={styles.root}>
      <ScrollView contentContainerStyle={[styles.box, false]} onLayout={(event) => void event.nativeEvent.layout.width} />
      <RectButton style={styles.box} onPress={() => void load()} />
      <Image source={require('./logo@2x.png')} />
      <Svg ref={drawing} style={styles.box}>
        <Circle r={1} fill="red" />
      </Svg>
    </GestureHandlerRootView>
  );
}

<View style={{flex: 'all'}} />; // wrong
<GestureHandlerRootView style={{flex: 'all'}} />; // wrong
<Text numberOfLines="1" />; // wrong
<RectButton onPress={1} />; // wrong
<Circle r={true} />; // wrong
AsyncStorage.setItem('a', 1); // wrong
const mode: string = __DEV__; // wrong
const address: string = require('./logo.png'); // wrong
`,
};

test('a React Native app with three add-ons checks clean but for its mistakes', async () => {
  const root = folder(REACT_NATIVE_APP);
  await npm(root, 'install --ignore-scripts --legacy-peer-deps');
  const { of } = await setUp(root, '0.280.0');
  expect(of['react-native'].file).toBeUndefined();
  await expectOnlyPlantedMistakes(root, '0.280.0');
});

test('a lock from before Flow 0.261 got additions passes --frozen, and an install adds them', async () => {
  const root = folder({
    'package.json': { devDependencies: { 'flow-bin': '0.261.0' } },
    'flow-typed.config.json': { env: ['dom'] },
    'flow-typed.lock': { lockVersion: 1, files: {} },
  });
  expect((await report(root, 'install --frozen')).of.dom.types).toBe('built-in');
  expect((await report(root, 'install')).of.dom.types).toBe('definition');
});
