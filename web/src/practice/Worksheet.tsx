import { useLayoutEffect, useState } from "preact/hooks";
import { allTasks, keyOf } from "../progress/syllabus";
import { hold } from "../state/activity";
import { notifyIgnored, sentenceOf } from "../state/notices";
import { route } from "../state/route";
import { useStore } from "../state/store";
import { chooseProblems, type Problem, pose } from "./problem";
import { AnswerKey, QuestionPaper } from "./WorksheetPapers";
import { WorksheetPlanner } from "./WorksheetPlanner";
import { type Plan, readPlan } from "./worksheet-plan";

interface Made {
  /** The plan that this was made from, without the choice of what to show. */
  key: string;
  seed: number;
  problems: Problem[];
  failure?: string;
}

function planKey({ tasks, count, seed }: Plan): string {
  return [allTasks(tasks).map(keyOf), count, seed].join(" ");
}

/** The problems of a plan. The last ones made stay on show until the next are ready. */
function useProblems(plan: Plan): Made | undefined {
  const [made, setMade] = useState<Made>();
  const { tasks, count, seed } = plan;
  const key = planKey(plan);
  useLayoutEffect(() => {
    const lessons = plan.lessons.map(({ id }) => id).filter((id) => tasks.exercises[id]?.length);
    const exercises = allTasks(tasks).map(keyOf);
    if (lessons.length === 0) return setMade(undefined);
    let isWanted = true;
    const make = async () => {
      const problems: Problem[] = [];
      for (const ref of await chooseProblems(lessons, exercises, count, seed)) {
        if (isWanted) problems.push(await pose(ref));
      }
      return { problems };
    };
    void make()
      .catch((error) => ({ problems: [], failure: sentenceOf(error) }))
      .then((result) => isWanted && setMade({ key, seed, ...result }))
      .finally(hold());
    return () => {
      isWanted = false;
    };
  }, [key]);
  return made;
}

/** Lets a teacher put problems from any lessons on paper, with their answers on pages of their own. */
export function Worksheet({ arrival }: { arrival: number }) {
  const { plan, ignored } = readPlan(useStore(route).settings);
  const made = useProblems(plan);
  useLayoutEffect(() => notifyIgnored(ignored), [arrival]);

  const hasProblems = made !== undefined && made.problems.length > 0;
  return (
    <article class="worksheet">
      <WorksheetPlanner plan={plan} canPrint={hasProblems && made.key === planKey(plan)} />
      {made?.failure && <p role="alert">{made.failure}</p>}
      {!made && (
        <p class="paper empty">
          {allTasks(plan.tasks).length === 0
            ? "Choose some lessons, and the worksheet appears here."
            : "Setting the problems…"}
        </p>
      )}
      {hasProblems && plan.show !== "key" && (
        <QuestionPaper plan={plan} seed={made.seed} problems={made.problems} />
      )}
      {hasProblems && plan.show !== "questions" && (
        <AnswerKey plan={plan} seed={made.seed} problems={made.problems} />
      )}
    </article>
  );
}
