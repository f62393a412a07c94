// The pieces of the progress page that an assignment shows too.

import type { ComponentChildren } from "preact";
import { standing } from "../assignment/assignment";
import { currentScope, inScope, isExtra, type Scope } from "../assignment/scope";
import type { ListedLesson } from "../course/course";
import { Tick } from "./LessonTicks";
import { isSolved, partFor, type Syllabus, type Task } from "./syllabus";
import { useProgress } from "./use-progress";

interface ScoreProps {
  name: string;
  scope: Scope;
  children?: ComponentChildren;
}

export function Score({ name, scope, children }: ScoreProps) {
  const { current } = useProgress();
  const { score, done, total, isReading } = standing(current, scope);
  const opened = scope.lessons.filter(({ id }) => current.visited.has(id)).length;
  return (
    <div class="score">
      <p class="score-number" translate={false}>{`${score}%`}</p>
      <div>
        {children}
        <progress aria-label={name} value={done} max={total} />
        <p>
          {!isReading && `${done} of ${total} exercises and challenges done. `}
          {`${opened} of ${scope.lessons.length} lessons opened.`}
        </p>
      </div>
    </div>
  );
}

/** A lesson's exercises and challenges, each ticked if it is done. */
export function Tasks({ lesson, tasks }: { lesson: ListedLesson; tasks: Syllabus }) {
  const { current } = useProgress();
  const { exercises, challenges } = partFor(tasks, [lesson]);
  return (
    <p class="tasks">
      {exercises[lesson.id]?.map((task) => (
        <TaskLink key={task.link} task={task} isDone={isSolved(current, task)} />
      ))}
      {challenges.map((task) => {
        const result = current.challenges.get(task.id);
        return (
          <TaskLink key={task.link} task={task} isDone={result?.passed ?? false}>
            <span class="hint">
              {result ? `Challenge, best PSNR ${result.psnr.toFixed(2)} dB` : "Challenge"}
            </span>
          </TaskLink>
        );
      })}
    </p>
  );
}

interface TaskLinkProps {
  task: Task;
  isDone: boolean;
  children?: ComponentChildren;
}

function TaskLink({ task, isDone, children }: TaskLinkProps) {
  return (
    <a class="task" href={inScope(task.link)}>
      <Tick isDone={isDone} /> {task.title} {children}{" "}
      {isExtra(task) && !currentScope().assignment && <span class="hint">extra</span>}
      <span class="visually-hidden">{isDone ? ", done" : ", not done"}</span>
    </a>
  );
}
