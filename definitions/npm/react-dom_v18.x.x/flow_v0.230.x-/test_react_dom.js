import * as React from 'react';
import ReactDOM, { createPortal, flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToPipeableStream, renderToStaticMarkup, renderToString } from 'react-dom/server';
import { renderToReadableStream } from 'react-dom/server.browser';
import { act } from 'react-dom/test-utils';
import { Simulate } from 'react-dom/test-utils';
import type { Root } from 'react-dom/client';

declare function App(props: {}): React.Node;
const container = document.createElement('div');

const root: Root = createRoot(container, { onRecoverableError: (error, info) => info.componentStack });
root.render(<App />);
root.unmount();
hydrateRoot(document, <App />, { identifierPrefix: 'a' }).render(null);
// $FlowExpectedError[incompatible-type]
createRoot(document.getElementById('root'));
// $FlowExpectedError[incompatible-type]
createRoot('#root');
// $FlowExpectedError[incompatible-type]
createRoot(container, { prefix: 'a' });
// $FlowExpectedError[incompatible-type]
root.render(App);
// $FlowExpectedError[prop-missing]
root.destroy();

createPortal(<App />, container, 'key') as React.Node;
flushSync(() => 1) as number;
// $FlowExpectedError[incompatible-type]
createPortal(<App />, null);
// $FlowExpectedError[incompatible-type]
flushSync(() => 1) as string;

ReactDOM.render(<App />, container, () => {});
ReactDOM.unmountComponentAtNode(container) as boolean;
// $FlowExpectedError[incompatible-type]
ReactDOM.render(<App />, null);
// $FlowExpectedError[incompatible-type]
ReactDOM.findDOMNode(container) as Element;
// $FlowExpectedError[prop-missing]
ReactDOM.useFormStatus();
Simulate.keyDown(container, { key: 'Enter' });
// $FlowExpectedError[prop-missing]
Simulate.keydown(container);

declare const response: interface { write(chunk: string): boolean };
renderToString(<App />) + renderToStaticMarkup(<App />, { identifierPrefix: 'a' });
const { pipe, abort } = renderToPipeableStream(<App />, { bootstrapScripts: ['/main.js'], onShellReady() {} });
pipe(response);
abort();
renderToReadableStream(<App />).then((stream) => stream.allReady.then(() => new Response(stream)));
// $FlowExpectedError[incompatible-type]
renderToString(<App />) as number;
// $FlowExpectedError[incompatible-type]
renderToPipeableStream(<App />, { onReady() {} });
// $FlowExpectedError[incompatible-type]
pipe('response');

act(() => root.render(<App />));
act(async () => 1) as Promise<number>;
// $FlowExpectedError[incompatible-type]
act('render');
