import { lessons } from "../course/course";
import { formatLink } from "../state/link";
import { sentenceOf } from "../state/notices";
import { route } from "../state/route";
import { useStore } from "../state/store";
import { plain, Rich } from "../ui/Rich";
import type { Work } from "./attempt";
import type { Pointer, Verdict } from "./problem";

function headline({ outcome, fields }: Verdict): string {
  if (outcome === "right") return "Right.";
  if (outcome === "unreadable") return "Not marked yet.";
  return fields.some((field) => field.outcome === "right") ? "Partly right." : "Not yet.";
}

function advice({ outcome, diagnoses }: Verdict, isSolved: boolean): string {
  if (outcome === "unreadable") return "An answer is missing or cannot be read.";
  if (outcome === "right")
    return isSolved ? "" : "Now earn it on a new problem, without the solution.";
  return diagnoses.length > 0 ? "" : "Check your working, or open the worked solution.";
}

export function Feedback({ work, isSolved }: { work: Work; isSolved: boolean }) {
  const { verdict, problem, checks } = work;
  return (
    <div role="status">
      {verdict && problem && (
        <div key={checks} class="feedback" data-outcome={verdict.outcome}>
          <p>
            <b>{headline(verdict)}</b> {advice(verdict, isSolved)}{" "}
            {verdict.outcome === "wrong" && verdict.diagnoses.length === 0 && (
              <SeeLink see={problem.see} />
            )}
          </p>
          {verdict.outcome === "wrong" && (
            <p class="visually-hidden">
              {verdict.fields.map(
                ({ outcome, note }, index) =>
                  outcome === "wrong" &&
                  `${plain(problem.fields[index].label)} is wrong. ${note && sentenceOf(note)} `,
              )}
            </p>
          )}
          {verdict.diagnoses.map(({ says, see }) => (
            <p key={says}>
              <Rich text={says} /> <SeeLink see={see} />
            </p>
          ))}
        </div>
      )}
    </div>
  );
}

/** Leads to a figure. Within this lesson it keeps the student's settings and problems. */
export function SeeLink({ see }: { see: Pointer }) {
  const { page, settings, options } = useStore(route);
  const isHere = see.lesson === page;
  const lesson = lessons.find(({ id }) => id === see.lesson);
  if (!lesson || (isHere && !see.figure)) return null;
  const href = formatLink({
    page: see.lesson,
    settings: isHere ? settings : {},
    options: { at: see.figure || undefined, problem: isHere ? options.problem : undefined },
  });
  return (
    <a href={href}>
      See “<Rich text={lesson.figures[see.figure] ?? lesson.title} />”
      {!isHere && see.figure && ` in ${lesson.title}`}
    </a>
  );
}
