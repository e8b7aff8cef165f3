// @flow
import * as Dialog from '@radix-ui/react-dialog';
import { useState } from 'react';
import { useAddTask, useTasks } from './api.js';
import { useSettings } from './settings.js';
import { TaskForm } from './TaskForm.jsx';
import { addLabel, hoursLabel } from './texts.js';

export function App(): React.Node {
  const [isOpen, setOpen] = useState(false);
  const { showsHours, toggleHours } = useSettings();
  const tasks = useTasks();
  const { mutate } = useAddTask();
  // A name that is destructured does not narrow another, so the query stays whole.
  if (!tasks.isSuccess) return <p>{tasks.error?.message ?? 'Loading'}</p>;
  return (
    <main>
      <ul onDoubleClick={toggleHours}>
        {tasks.data.map((task) => (
          <li key={task.id}>
            {task.title} {showsHours && hoursLabel(task.hours)}
          </li>
        ))}
      </ul>
      <Dialog.Root open={isOpen} onOpenChange={setOpen}>
        <Dialog.Trigger disabled={tasks.isFetching}>{addLabel()}</Dialog.Trigger>
        <Dialog.Content onEscapeKeyDown={(event) => event.stopPropagation()}>
          <Dialog.Title className="heading">{addLabel()}</Dialog.Title>
          <TaskForm onSave={(draft) => mutate(draft, { onSuccess: () => setOpen(false) })} />
        </Dialog.Content>
      </Dialog.Root>
    </main>
  );
}
