import syllabus from "virtual:syllabus";
import type { ListedLesson } from "../course/course";
import { Icon } from "../ui/Icon";
import { partFor, tally } from "./syllabus";
import { useProgress } from "./use-progress";

/** A ring, with a tick in it once the task is done. */
export function Tick({ isDone }: { isDone: boolean }) {
  return <span class={isDone ? "tick done" : "tick"}>{isDone && <Icon name="tick" />}</span>;
}

/** One tick for each of a lesson's exercises, from the first visit on. */
export function LessonTicks({ lesson }: { lesson: ListedLesson }) {
  const { current } = useProgress();
  const { done, total } = tally(current, { ...partFor(syllabus, [lesson]), challenges: [] });
  if (total === 0 || (done === 0 && !current.visited.has(lesson.id))) return null;
  const label = `${done} of ${total} exercises solved`;
  return (
    <span class="ticks" role="img" aria-label={label} title={label}>
      {Array.from({ length: total }, (_, index) => (
        <Tick key={index} isDone={index < done} />
      ))}
    </span>
  );
}
