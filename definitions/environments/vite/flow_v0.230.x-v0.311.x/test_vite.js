import.meta.env.DEV as boolean;
import.meta.env.VITE_API as string;
import.meta.hot?.accept((module) => module.render());
import.meta.glob('./*.js')['./a.js']().then((module) => module.default);
import.meta.glob<string>(['./*.md'], {eager: true, import: 'default', query: '?raw'})['./a.md'] as string;

// $FlowExpectedError[incompatible-type]
import.meta.env.MODE as number;
// $FlowExpectedError[incompatible-use]
import.meta.hot.accept();
// $FlowExpectedError[incompatible-type]
import.meta.glob(1);

const {env, url} = import.meta;
url as string;
import.meta.webpackHot as unknown;
// $FlowExpectedError[incompatible-type]
env.SSR as string;
