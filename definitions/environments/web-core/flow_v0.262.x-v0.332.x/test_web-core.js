const url = new URL('/a?b=1', 'https://example.com');
url.searchParams.set('c', 'd');
url.pathname = '/b';
new URL(url).href as string;
for (const [key, value] of new URLSearchParams({a: '1'})) (key + value) as string;
[...url.searchParams.keys()] as Array<string>;
Array.from(url.searchParams.values()) as Array<string>;
Object.fromEntries(url.searchParams.entries());
// $FlowExpectedError[incompatible-type] the parameter may be absent
url.searchParams.get('a') as string;
// $FlowExpectedError[cannot-write]
url.origin = 'x';

async function request(): Promise<string> {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.type, {once: true});
  const options: RequestOptions = {method: 'POST', headers: {Accept: 'text/plain'}};
  options.body = JSON.stringify({});
  await fetch(url, options);
  await fetch(new Request('/a'), {signal: AbortSignal.timeout(5), credentials: 'include'});
  await fetch('/a', {headers: [['a', 'b']], body: new Uint8Array(1)});
  const form = new FormData();
  form.append('file', new File([new Blob(['a'])], 'a.txt', {type: 'text/plain'}));
  const response = await fetch('/a', {body: form, headers: new Headers({a: 'b'})});
  (await response.json()).items;
  response.headers.forEach((value, name) => (value + name) as string);
  // $FlowExpectedError[incompatible-type]
  await fetch('/a', {metod: 'GET'});
  // $FlowExpectedError[incompatible-type]
  await fetch('/a', {credentials: 'always'});
  // $FlowExpectedError[incompatible-type]
  await fetch('/a', {body: {a: 1}});
  // $FlowExpectedError[incompatible-use]
  response.body.getReader();
  return Response.json({a: 1}, {status: 201}).text();
}

async function streams() {
  const stream = new ReadableStream({
    start(controller) {
      controller.enqueue('a');
      controller.close();
    },
  });
  const upper = new TransformStream({
    transform(chunk, controller) {
      controller.enqueue(chunk.toUpperCase());
    },
  });
  const {done} = await stream.pipeThrough(upper).pipeThrough(new TextEncoderStream()).getReader().read();
  done as boolean;
  for await (const chunk of stream) new TextDecoder().decode(chunk, {stream: true}) as string;
  await stream.pipeTo(new WritableStream({write(chunk) {}}));
  // $FlowExpectedError[incompatible-type]
  await stream.pipeTo(stream);
}

async function cryptography() {
  crypto.randomUUID() as string;
  crypto.getRandomValues(new Uint8Array(4))[0] as number;
  (await crypto.subtle.digest('SHA-256', new TextEncoder().encode('a'))) as ArrayBuffer;
  const key = await crypto.subtle.generateKey({name: 'AES-GCM', length: 256}, true, ['encrypt']);
  await crypto.subtle.importKey('jwk', await crypto.subtle.exportKey('jwk', key), 'AES-GCM', false, []);
  // $FlowExpectedError[incompatible-type]
  await crypto.subtle.digest('SHA-256', 'text');
}

async function assembly(bytes: ArrayBuffer) {
  const {instance} = await WebAssembly.instantiate(bytes, {env: {}});
  instance as WebAssembly.Instance;
  instance.exports.main();
  // $FlowExpectedError[incompatible-type]
  new WebAssembly.Memory({maximum: 1});
}

class Ticker extends EventTarget {
  tick(): boolean {
    return this.dispatchEvent(new CustomEvent('tick', {detail: 1}));
  }
}
new Ticker().addEventListener('tick', {handleEvent(event: Event) {}});
new MessageChannel().port1.addEventListener('message', (event) => event.data);
new DOMException('stopped', 'AbortError') as Error;
performance.now() as number;
structuredClone({a: 1}).a as number;
// $FlowExpectedError[incompatible-type]
structuredClone({a: 1}).a as string;
