// @flow
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { UseMutationResult, UseQueryResult } from '@tanstack/react-query';
import type { Draft, Task } from './task.js';

const ADDRESS: string = import.meta.env.VITE_API ?? '/tasks';

async function loadTasks(): Promise<Array<Task>> {
  return (await fetch(ADDRESS)).json();
}

async function saveTask(draft: Draft): Promise<Task> {
  const headers = { 'content-type': 'application/json' };
  return (await fetch(ADDRESS, { method: 'POST', headers, body: JSON.stringify(draft) })).json();
}

export function useTasks(): UseQueryResult<Array<Task>, Error> {
  return useQuery({ queryKey: ['tasks'], queryFn: loadTasks, staleTime: 60_000 });
}

export function useAddTask(): UseMutationResult<Task, Error, Draft> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: saveTask,
    onSuccess: () => client.invalidateQueries({ queryKey: ['tasks'] }),
  });
}
