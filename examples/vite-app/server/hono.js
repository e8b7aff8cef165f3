// @flow
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { Knex } from 'knex';
import { draftSchema } from '../src/task.js';
import { addTask, listTasks } from './tasks.js';

export function createHandler(db: Knex<>): (request: Request) => Response | Promise<Response> {
  const app = new Hono();
  app.use(cors({ origin: 'http://localhost:5173' }));
  app.get('/tasks', async (c) => c.json(await listTasks(db)));
  app.post('/tasks', async (c) => {
    const draft = draftSchema.parse(await c.req.json());
    return c.json(await addTask(db, draft), 201);
  });
  return (request) => app.fetch(request);
}
