import {
  byChapter,
  type Chapter,
  currentScope,
  ENHANCEMENT_CORE,
  inScope,
  WHOLE_COURSE,
} from "../assignment/scope";
import { Keeping } from "./Keeping";
import { Score, Tasks } from "./Standing";
import { partFor, type Syllabus, tally } from "./syllabus";
import { useProgress } from "./use-progress";

export function ProgressPage() {
  const scope = currentScope();
  return (
    <article class="progress-page">
      <header class="opening">
        <h1>Your progress</h1>
      </header>
      <div class="scores">
        <Score name="Image enhancement" scope={ENHANCEMENT_CORE}>
          <b>Image enhancement, without the extras</b>
        </Score>
        {scope === WHOLE_COURSE && (
          <Score name="Score" scope={scope}>
            <b>The whole course</b>
          </Score>
        )}
      </div>
      <Keeping />
      {byChapter(scope.lessons).map((chapter) => (
        <ChapterStanding key={chapter.number} chapter={chapter} tasks={scope.tasks} />
      ))}
    </article>
  );
}

function ChapterStanding({ chapter, tasks }: { chapter: Chapter; tasks: Syllabus }) {
  const { current } = useProgress();
  const { done, total } = tally(current, partFor(tasks, chapter.lessons));
  return (
    <section>
      <header class="chapter-standing">
        <h2>{`${chapter.number}. ${chapter.title}`}</h2>
        <progress aria-label={chapter.title} value={done} max={total} />
        <p>{`${done} of ${total} done`}</p>
      </header>
      <ul class="standings">
        {chapter.lessons.map((lesson) => (
          <li key={lesson.id}>
            <p>
              <a href={inScope(`#/${lesson.id}`)}>{lesson.title}</a>{" "}
              {current.visited.has(lesson.id) && <span class="hint">opened</span>}
            </p>
            <Tasks lesson={lesson} tasks={tasks} />
          </li>
        ))}
      </ul>
    </section>
  );
}
