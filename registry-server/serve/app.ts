import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { isRegistry } from '../../core/sources/registry/on-disk.ts';
import { HOME_PAGE } from '../pages/paths.ts';
import { Files, type HeldFile, type OpenFile } from './files.ts';
import { fileReply, textReply } from './reply.ts';
import { CHALLENGE, isAuthorized } from './token.ts';

const HEALTH_PATH = '/health';

export interface AppOptions {
  token?: string;
  onError(error: Error): void;
}

/** Answers requests for the registry in `root`. */
export function appFor(root: string, { token, onError }: AppOptions) {
  const files = new Files(root);
  const audience = token === undefined ? 'public' : 'private';
  const app = new Hono<{ Bindings: HttpBindings }>();

  // One handler and no middleware, which is what lets Hono answer without a promise.
  app.get('*', ({ req: { path }, env: { incoming } }): Response | Promise<Response> => {
    if (path === HEALTH_PATH)
      return isRegistry(root) ? textReply(200, 'ok') : textReply(503, 'The registry is gone');
    if (token !== undefined && !isAuthorized(incoming.headers.authorization, token))
      return textReply(401, 'This registry needs a token', { 'www-authenticate': CHALLENGE });

    // Hono decodes a path, but for reserved characters such as the @ of a scope.
    const name = path.slice(1).replaceAll('%40', '@') || HOME_PAGE;
    const reply = (file: HeldFile | OpenFile | undefined): Response =>
      file ? fileReply(name, file, incoming, audience) : textReply(404, 'Not found');
    const found = files.get(name);
    return found instanceof Promise ? found.then(reply) : reply(found);
  });
  app.notFound(() => textReply(405, 'This registry is read-only', { allow: 'GET, HEAD' }));
  app.onError((error) => {
    onError(error);
    return textReply(500, 'The file cannot be read');
  });
  return app;
}
