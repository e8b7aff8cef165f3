// @flow
import { zodResolver } from '@hookform/resolvers/zod';
import { useForm } from 'react-hook-form';
import { draftSchema, type Draft } from './task.js';

export function TaskForm({ onSave }: { onSave: (draft: Draft) => unknown }): React.Node {
  const { register, handleSubmit, formState } = useForm<Draft>({
    resolver: zodResolver(draftSchema),
    defaultValues: { title: '', hours: 1 },
  });
  return (
    <form onSubmit={handleSubmit((draft) => onSave(draft))}>
      <input aria-label="Title" {...register('title')} />
      <input aria-label="Hours" type="number" {...register('hours', { valueAsNumber: true })} />
      <p role="alert">{formState.errors.title?.message}</p>
      <button type="submit">Save</button>
    </form>
  );
}
