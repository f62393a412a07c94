import { useLayoutEffect } from "preact/hooks";
import { Card } from "../pages/Card";
import { Keeping } from "../progress/Keeping";
import { Score, Tasks } from "../progress/Standing";
import { useProgress } from "../progress/use-progress";
import { notifyIgnored } from "../state/notices";
import { type Assignment, type ReadAssignment, standing, titleOf } from "./assignment";
import { inScope } from "./scope";
import "./assignment.css";

/** What the student is asked to do, and how far they have come. */
export function AssignmentPage({ assignment }: { assignment: ReadAssignment }) {
  const { lessons, tasks, instructions, ignored, isNewer } = assignment;
  useLayoutEffect(() => void (isNewer || notifyIgnored(ignored)), [assignment]);
  if (lessons.length === 0) return <Unusable isNewer={isNewer} />;
  return (
    <article class="progress-page assignment">
      <header class="opening">
        <h1 dir="auto">{titleOf(assignment)}</h1>
        {instructions && (
          <p class="instructions" dir="auto">
            {instructions}
          </p>
        )}
      </header>
      <Score name="Score" scope={assignment}>
        <PassMark assignment={assignment} />
      </Score>
      <ul class="standings">
        {lessons.map((lesson) => (
          <li key={lesson.id}>
            <Card lesson={lesson} />
            <Tasks lesson={lesson} tasks={tasks} />
          </li>
        ))}
      </ul>
      <Keeping />
    </article>
  );
}

function PassMark({ assignment }: { assignment: Assignment }) {
  const { score } = standing(useProgress().current, assignment);
  const { pass } = assignment;
  if (!pass) return null;
  return score >= pass ? (
    <p class="passed">{`You have reached the pass mark of ${pass}%.`}</p>
  ) : (
    <p>{`The pass mark is ${pass}%.`}</p>
  );
}

function Unusable({ isNewer }: { isNewer: boolean }) {
  return (
    <header class="opening">
      <h1>This assignment cannot be opened</h1>
      <p class="goal" role="status">
        {isNewer
          ? "Its link was made by a newer version of Pixelwave. Ask your teacher where to open it."
          : "Its link names no lesson of this lab. Check that you copied the whole link."}
      </p>
      <p class="goal">
        <a href="#/?assignment=">Open the whole course</a>
      </p>
    </header>
  );
}

/** Above every other page of an assignment: the way back, and the score so far. */
export function AssignmentBar({
  assignment,
  isExtra,
}: {
  assignment: Assignment;
  isExtra: boolean;
}) {
  const { score } = standing(useProgress().current, assignment);
  return (
    <nav class="assignment-bar" aria-label="Assignment">
      <a href={inScope("#/")} dir="auto">
        {titleOf(assignment)}
      </a>
      <span>{`Your score is ${score}%.`}</span>
      {isExtra && <span>This lesson is not part of the assignment.</span>}
    </nav>
  );
}
