// @flow
import Fastify, { type FastifyInstance } from 'fastify';
import type { Knex } from 'knex';
import { draftSchema } from '../src/task.js';
import { addTask, listTasks } from './tasks.js';

export function createServer(db: Knex<>): FastifyInstance<> {
  const server = Fastify({ logger: true });
  server.get('/tasks', () => listTasks(db));
  server.post('/tasks', async (request, reply) => {
    const parsed = draftSchema.safeParse(request.body);
    if (!parsed.success) return reply.code(400).send(parsed.error.issues);
    return reply.code(201).send(await addTask(db, parsed.data));
  });
  return server;
}
