// @flow
import type { Knex } from 'knex';
import type { Draft, Task } from '../src/task.js';

export async function listTasks(db: Knex<>): Promise<Array<Task>> {
  return db<Task>('tasks').orderBy('id', 'desc').limit(100);
}

export async function titlesOf(db: Knex<>): Promise<Array<string>> {
  const rows = await db<Task>('tasks').select('title');
  return rows.map((row) => row.title);
}

export async function addTask(db: Knex<>, draft: Draft): Promise<Task> {
  const [task] = await db<Task>('tasks').insert(draft).returning('*');
  return task;
}
