// The ticks with which a teacher chooses lessons and their exercises. They are kept in the link.

import { type Assignment, writeAssignment } from "../assignment/assignment";
import { byChapter, ENHANCEMENT } from "../assignment/scope";
import { lessons as allLessons, type ListedLesson } from "../course/course";
import { allTasks, partFor, partOf, type Syllabus, type Task } from "../progress/syllabus";
import { changeSettings } from "../state/route";
import "./teachers.css";

interface WorkChoiceProps {
  offered: Syllabus;
  chosen: Assignment;
}

export function WorkChoice({ offered, chosen }: WorkChoiceProps) {
  const ticked = allTasks(chosen.tasks);
  const onChange = (work: Partial<Assignment>) => {
    const { lessons, exercises } = writeAssignment({ ...chosen, ...work });
    changeSettings({ lessons, exercises, v: undefined });
  };

  /** Ticking a lesson ticks all its tasks. */
  const chooseLessons = (some: ListedLesson[], isOn: boolean, from = chosen.lessons) => {
    const isAmong = (task: Task) => some.some(({ id }) => id === task.lesson);
    const lessons = allLessons.filter((one) => (some.includes(one) ? isOn : from.includes(one)));
    const tasks = partOf(
      partFor(offered, lessons),
      (task) => isAmong(task) || ticked.includes(task),
    );
    onChange({ lessons, tasks });
  };
  const chooseTask = (one: Task, isOn: boolean) => {
    const tasks = partOf(offered, (task) => (task === one ? isOn : ticked.includes(task)));
    onChange({ tasks });
  };
  const lessonBox = (some: ListedLesson[], label: string) => {
    const count = some.filter((lesson) => chosen.lessons.includes(lesson)).length;
    return (
      <Box
        label={label}
        isOn={count === some.length}
        isMixed={count > 0 && count < some.length}
        onChange={(isOn) => chooseLessons(some, isOn)}
      />
    );
  };

  return (
    <>
      <div class="row wrap quick-choice">
        <button type="button" onClick={() => chooseLessons(allLessons, true)}>
          Tick all
        </button>
        <button type="button" onClick={() => chooseLessons(ENHANCEMENT.lessons, true, [])}>
          Tick enhancement only
        </button>
        <button type="button" onClick={() => chooseLessons(allLessons, false)}>
          Clear
        </button>
      </div>
      <div class="work-choice">
        {byChapter(allLessons).map(({ number, title, lessons }) => (
          <fieldset key={number} class="bare">
            <legend>{lessonBox(lessons, `${number}. ${title}`)}</legend>
            {lessons.map((lesson) => (
              <div key={lesson.id}>
                {lessonBox([lesson], lesson.title)}
                {chosen.lessons.includes(lesson) && (
                  <div>
                    {allTasks(partFor(offered, [lesson])).map((task) => (
                      <Box
                        key={task.link}
                        label={
                          offered.challenges.includes(task)
                            ? `Challenge: ${task.title}`
                            : task.title
                        }
                        isOn={ticked.includes(task)}
                        onChange={(isOn) => chooseTask(task, isOn)}
                      />
                    ))}
                  </div>
                )}
              </div>
            ))}
          </fieldset>
        ))}
      </div>
    </>
  );
}

interface BoxProps {
  label: string;
  isOn: boolean;
  isMixed?: boolean;
  onChange(isOn: boolean): void;
}

function Box({ label, isOn, isMixed = false, onChange }: BoxProps) {
  return (
    <label>
      <input
        type="checkbox"
        checked={isOn}
        indeterminate={isMixed}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
