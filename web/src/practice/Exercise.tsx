import { useId, useRef, useState } from "preact/hooks";
import { useProgress } from "../progress/use-progress";
import { linkText } from "../share/snippets";
import { useStore } from "../state/store";
import { CopyButton } from "../ui/CopyButton";
import { Drawer } from "../ui/Drawer";
import { Icon } from "../ui/Icon";
import { Answers } from "./Answers";
import type { Attempt } from "./attempt";
import { Feedback, SeeLink } from "./Feedback";
import { type Problem, randomSeed } from "./problem";
import { rememberProblem, spellProblem } from "./problem-link";
import { Question, Solution } from "./Question";

export function Exercise({ title, attempt }: { title: string; attempt: Attempt }) {
  const work = useStore(attempt.work);
  const { problem, failure } = work;
  const isSolved = useProgress().current.solved.get(attempt.lesson)?.has(attempt.exercise) ?? false;
  const [isSharing, setSharing] = useState(false);
  const titleId = useId();
  const form = useRef<HTMLFormElement>(null);

  const renew = () => {
    const seed = randomSeed();
    rememberProblem({ exercise: attempt.exercise, seed });
    void attempt.open(seed);
  };
  const check = async () => {
    if (problem) rememberProblem(problem);
    await attempt.check();
    const unreadable = attempt.work.value.verdict?.fields.findIndex(
      ({ outcome }) => outcome === "unreadable",
    );
    form.current
      ?.querySelectorAll<HTMLElement>("input, select, textarea")
      [unreadable ?? -1]?.focus();
  };

  return (
    <section
      class={problem ? "exercise" : "exercise unposed"}
      tabIndex={-1}
      data-exercise={attempt.exercise}
      aria-labelledby={titleId}
    >
      <div class="exercise-head">
        <h3 id={titleId}>{title}</h3>
        {isSolved && (
          <span class="solved-badge">
            <Icon name="tick" /> Solved
          </span>
        )}
        <button
          type="button"
          class="quiet"
          aria-expanded={isSharing}
          disabled={!problem}
          onClick={() => setSharing(!isSharing)}
        >
          Link
        </button>
      </div>
      {problem && isSharing && <ProblemLink problem={problem} onClose={() => setSharing(false)} />}
      {problem && (
        <>
          <div aria-live="polite">
            <Question key={problem.seed} problem={problem} />
          </div>
          {/* A sandboxed frame may not submit forms, so Enter and the button are handled directly. */}
          <form
            ref={form}
            onKeyDown={(event) => {
              if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
              event.preventDefault();
              void check();
            }}
          >
            <Answers problem={problem} work={work} attempt={attempt} />
            <div class="row wrap actions">
              <button type="button" class="primary" onClick={check}>
                Check
              </button>
              <button type="button" onClick={renew}>
                New problem
              </button>
              {work.hasTried && (
                <button
                  type="button"
                  aria-expanded={work.showsSolution}
                  onClick={() => attempt.toggleSolution()}
                >
                  Worked solution
                </button>
              )}
            </div>
          </form>
          <Feedback work={work} isSolved={isSolved} />
          {work.showsSolution && (
            <div class="worked">
              {problem.fields.map(
                ({ names, answer }) =>
                  names.length > 0 && (
                    <pre key={answer} class="typed" translate={false}>
                      {answer}
                    </pre>
                  ),
              )}
              <Solution problem={problem} />
              <p>
                <SeeLink see={problem.see} />
              </p>
              {!isSolved && <p class="hint">Get a new problem right to earn this exercise.</p>}
            </div>
          )}
        </>
      )}
      {!problem && !failure && <p class="hint">Setting a problem…</p>}
      {failure && (
        <div class="row wrap">
          <p role="alert">{failure}</p>
          {!problem && (
            <button type="button" onClick={() => attempt.open()}>
              Try again
            </button>
          )}
        </div>
      )}
    </section>
  );
}

function ProblemLink({ problem, onClose }: { problem: Problem; onClose(): void }) {
  const options = { problem: spellProblem(problem) };
  const link = linkText({ page: problem.lesson, settings: {}, options });
  return (
    <Drawer title="Link to this problem" onClose={onClose}>
      <div class="row">
        <input type="text" readOnly aria-label="Link" value={link} />
        <CopyButton text={link} />
      </div>
    </Drawer>
  );
}
