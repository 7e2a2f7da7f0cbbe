import type { Constant, DeepMapValues } from 'type-lattice';
import { control } from './control.js';
import { mapTask, type Task } from './model.js';

export type TaskData = Task<'Identity'>;
export type TaskForm = Task<'Control'>;
export type TaskErrors = Task<Constant<string[]>>;

export const toForm = (data: TaskData): TaskForm => mapTask(data, control);
export const toData = (form: TaskForm): TaskData => mapTask(form, (field) => field.value);
export const noErrors = (form: TaskForm): TaskErrors => mapTask(form, () => []);

const form = toForm({
  title: 'Move house',
  done: false,
  due: null,
  subtasks: [{ title: 'Pack', done: false, due: new Date(0), subtasks: [] }],
});

for (const subtask of form.subtasks) {
  subtask.done.set(true);
  // @ts-expect-error a control takes only its own field's type
  subtask.due.set('tomorrow');
}

// A model that has no parameter, such as a generated one, gives the same controls through `DeepMapValues`.
export const derived: DeepMapValues<TaskData, 'Control'> = form;
