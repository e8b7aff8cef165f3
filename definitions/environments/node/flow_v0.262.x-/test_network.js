import dgram from 'node:dgram';
import dns from 'node:dns';
import {lookup} from 'node:dns/promises';
import http, {IncomingMessage, type ServerResponse} from 'http';
import type {RequestOptions, Server} from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import querystring from 'node:querystring';
import tls from 'node:tls';

const server: Server = http.createServer((request, response) => {
  request.url as string;
  request.on('data', (chunk) => chunk.length);
  request.headers['set-cookie']?.join();
  response.writeHead(200, {'Content-Type': 'text/plain', 'Content-Length': 1}).end('a');
  request.pipe(response);
  // $FlowExpectedError[incompatible-type]
  request.headers.host as string;
  // $FlowExpectedError[incompatible-type]
  response.statusCode = '200';
});
server.listen(process.env.PORT ?? 80, () => server.address()?.port).close();
server.listen({port: 80, host: 'localhost'});
server.on('upgrade', (request, socket, head) => socket.write(head));
server.on('error', (error: ErrnoError) => error.code);

declare class AppRequest extends IncomingMessage {
  body: unknown;
}
declare const answer: ServerResponse;
answer as http$ServerResponse;
answer.req as http.IncomingMessage;

const options: RequestOptions = {hostname: 'localhost', port: 80, agent: new http.Agent({keepAlive: true})};
http.request(options, (response) => response.statusCode).on('error', () => {}).end();
https.get('https://example.com', {agent: new https.Agent({ca: 'pem'})}, (response) => response.resume());
https.createServer({key: 'pem', cert: Buffer.from('pem')}, (request, response) => response.end()) as Server;
// $FlowExpectedError[incompatible-type]
http.request({hostnme: 'localhost'});

net.createServer((socket) => socket.pipe(socket)).listen(80);
net.createConnection({port: 80}, () => {}).setNoDelay().write('a');
tls.connect(443, 'example.com', {servername: 'example.com'}).getPeerCertificate().valid_to as string;
dgram.createSocket('udp4').on('message', (message, remote) => remote.port as number);
http2.connect('https://example.com').request({':path': '/'}).end();
http2.createServer((request, response) => response.end(request.url)).listen(80);
dns.lookup('example.com', (error, address) => address as string);
dns.resolveMx('example.com', (error, records) => records[0].exchange as string);
lookup('example.com', {all: true}).then((addresses) => addresses[0].family as number);
querystring.stringify({a: [1, 2]}) as string;
// $FlowExpectedError[incompatible-type]
dgram.createSocket('udp5');
// $FlowExpectedError[incompatible-type]
net.isIP(1);

const agentOptions: http$agentOptions & tls$connectOptions = {keepAlive: true, maxSockets: 64, ca: 'pem'};
new (require('http').Agent)(agentOptions);
new (require('https').Agent)(agentOptions);
declare const secureOptions: tls$connectOptions;
require('tls').connect(secureOptions);
// $FlowExpectedError[incompatible-type]
new (require('http').Agent)({keepalive: true});
// $FlowExpectedError[incompatible-type]
new (require('https').Agent)({maxSockets: '64'});
