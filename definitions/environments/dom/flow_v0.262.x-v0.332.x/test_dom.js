const input = document.createElement('input');
input.value = 'a';
input.style.backgroundColor = 'red';
input.classList.toggle('on', true);
input.dataset.id = '1';
input.textContent = input.innerHTML.trim();
input.cloneNode(true).checked as boolean;
document.createElement('my-element') as HTMLElement;
document.createElementNS('http://www.w3.org/2000/svg', 'path').getTotalLength() as number;
document.body?.appendChild(input).select();
input.getBoundingClientRect() as ClientRect;
input.scrollIntoView({behavior: 'smooth'});
input.animate([{opacity: 0}, {opacity: 1}], {duration: 100}).finished.then(() => {});
// $FlowExpectedError[prop-missing]
document.createElement('div').href;
// $FlowExpectedError[incompatible-type]
input.style.color = 1;
// $FlowExpectedError[incompatible-type]
input.scrollIntoView({behavior: 'slow'});
// $FlowExpectedError[incompatible-use]
document.getElementById('root').focus();

document.querySelector('.item')?.focus();
document.querySelectorAll('a').forEach((link) => link.href as string);
for (const item of document.querySelectorAll('.item')) item.hidden = true;
Array.from(input.children).map((child) => child.id) as Array<string>;
document.getElementsByTagName('img')[0].src as string;
// $FlowExpectedError[incompatible-type]
document.querySelector('input') as HTMLInputElement;

input.addEventListener('keydown', (event) => event.key as string);
input.addEventListener('click', (event: MouseEvent) => event.clientX, {passive: true});
input.addEventListener('my-event', (event) => event.preventDefault());
input.addEventListener('input', ({target}) => target instanceof HTMLInputElement && target.value);
input.onclick = (event) => event.button as number;
input.onclick = null;
const onMove: MouseEventListener = (event: MouseEvent) => {};
document.removeEventListener('mousemove', onMove);
window.addEventListener('message', (event) => event.origin as string);
window.addEventListener('storage', (event) => event.newValue as string | null);
window.addEventListener('beforeunload', (event) => {
  event.returnValue = '';
});
window.onload = () => {};
// $FlowExpectedError[prop-missing]
input.addEventListener('keydown', (event) => event.clientX);
// $FlowExpectedError[incompatible-type]
input.addEventListener('click', (event: KeyboardEvent) => {});

window.location.href = '/a';
window.location = '/a';
window.innerWidth as number;
window.clearTimeout(window.setTimeout(() => {}, 1));
window.scrollTo({top: 0});
window.matchMedia('(min-width: 1px)').addEventListener('change', (event) => event.matches);
window.__PRELOADED_STATE__;
new window.URL('/a', location.href).host as string;
cancelAnimationFrame(requestAnimationFrame((time) => time as number));
history.pushState({a: 1}, '', '/a');
history.replaceState(null, '', new URL(window.location));
new Worker(new URL('worker.js', location.href), {type: 'module'});
window.parent.postMessage('a', '*');
navigator.clipboard.writeText(navigator.userAgent) as Promise<void>;
localStorage.setItem('a', 'b');
getComputedStyle(input).getPropertyValue('color') as string;
CSS.supports('display', 'grid') as boolean;
// $FlowExpectedError[incompatible-type]
localStorage.getItem('a') as string;
// $FlowExpectedError[incompatible-use]
window.innerWdth;

const context = document.createElement('canvas').getContext('2d');
if (context) {
  context.fillStyle = 'red';
  context.drawImage(new Image(1, 1), 0, 0);
  // $FlowExpectedError[incompatible-type]
  context.fillRect(0, 0, '1', 1);
}

new IntersectionObserver((entries) => entries[0].isIntersecting, {threshold: [0, 1]}).observe(input);
new ResizeObserver(([entry]) => entry.contentRect.width).observe(input);
new MutationObserver((records) => records[0].addedNodes).observe(input, {childList: true});
new WebSocket('wss://example.com').onmessage = (event) => event.data;
new FormData(document.forms[0]);
customElements.define('my-element', class extends HTMLElement {});

const opening = indexedDB.open('db', 1);
opening.onupgradeneeded = (event) => event.oldVersion as number;
opening.addEventListener('success', () => opening.result);
navigator.serviceWorker.register('/sw.js', {scope: '/'}).then((registration) => registration.update());
declare const worker: ServiceWorkerGlobalScope;
worker.addEventListener('fetch', (event) => event.respondWith(fetch(event.request)));
// $FlowExpectedError[incompatible-type]
indexedDB.open(1);

const onSaved = (event: CustomEvent) => event.detail.id;
window.addEventListener('saved', onSaved);
document.removeEventListener('saved', onSaved);
// $FlowExpectedError[incompatible-type]
document.addEventListener('saved', (event: KeyboardEvent) => {});
new EventSource('/').addEventListener('tick', (event) => event.lastEventId as string);
// $FlowExpectedError[prop-missing]
new EventSource('/').addEventListener('open', (event) => event.data);

const fileReader = new FileReader();
fileReader.onload = (event) => [event.target.result, event.loaded as number];
fileReader.onerror = (event: ProgressEvent) => {};
fileReader.addEventListener('load', (event) => event.target as FileReader);
const notes = indexedDB.open('notes');
notes.onupgradeneeded = (event) => [event.target.result, event.oldVersion as number];
notes.onsuccess = (event) => event.target.result;
notes.addEventListener('error', (event) => event.target.error?.name);
// $FlowExpectedError[incompatible-type]
fileReader.onload = (event) => event.target.result as number;

document.querySelectorAll<HTMLInputElement>('.name')[0].value as string;
document.querySelector<SVGPathElement>('.line')?.getTotalLength();
document.querySelector<'a'>('a')?.closest<HTMLFormElement>('.form')?.submit();
// $FlowExpectedError[prop-missing]
document.querySelector('.name')?.value;
document.querySelectorAll<'input'>('input[type=checkbox]')[0].checked as boolean;
document.createElement('p').scrollIntoView({block: 'center'}) as void;
window.scrollTo(0, 0) as void;
document.createElement('p').animate([{opacity: 0}] as Array<Keyframe>, {delay: 1, duration: 2, endDelay: 3});
window.innerWidth = 800;

// A service worker.
importScripts('a.js');
self.addEventListener('activate', (event: ExtendableEvent) => event.waitUntil(clients.claim()));
self.addEventListener('fetch', (event: FetchEvent) => event.respondWith(fetch(event.request)));
self.registration.showNotification('a').then(() => self.skipWaiting());
self.postMessage(1, [new ArrayBuffer(1)]);
// $FlowExpectedError[incompatible-type]
self.registration.showNotification(1);

const canUseDOM: boolean = !!(typeof window !== 'undefined' && window.document && window.document.createElement);
