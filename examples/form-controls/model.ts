import type { Kind, TypeConstructor } from 'type-lattice';

/** The one model. `F` says what each field is wrapped in. */
export interface Task<F extends TypeConstructor> {
  title: Kind<F, string>;
  done: Kind<F, boolean>;
  due: Kind<F, Date | null>;
  subtasks: Task<F>[];
}

/** Changes the wrapper of every field, in subtasks too. */
export function mapTask<From extends TypeConstructor, To extends TypeConstructor>(
  task: Task<From>,
  convert: NoInfer<<Value>(field: Kind<From, Value>) => Kind<To, Value>>,
): Task<To> {
  return {
    title: convert(task.title),
    done: convert(task.done),
    due: convert(task.due),
    subtasks: task.subtasks.map((subtask) => mapTask(subtask, convert)),
  };
}
