// The two papers that a worksheet prints as.

import { formatLink } from "../state/link";
import { Rich } from "../ui/Rich";
import type { Field, Problem } from "./problem";
import { spellProblem } from "./problem-link";
import { Question, Solution } from "./Question";
import type { Plan } from "./worksheet-plan";

interface PaperProps {
  plan: Plan;
  seed: number;
  problems: Problem[];
}

export function QuestionPaper({ plan, seed, problems }: PaperProps) {
  return (
    <section class="paper" aria-label="Worksheet">
      <header>
        <h2>Worksheet {seed}</h2>
        <p class="blank name">
          Name <span class="blank-line" />
        </p>
      </header>
      <Title plan={plan} />
      {plan.instructions && (
        <p class="instructions" dir="auto">
          {plan.instructions}
        </p>
      )}
      <p class="hint">In f(x, y), x is the row and y the column, both counted from 0.</p>
      {problems.map((problem, index) => (
        <div key={`${index} ${spellProblem(problem)}`} class="item">
          <h3>
            {index + 1}. {problem.title}
          </h3>
          <Question problem={problem} />
          <Blanks fields={problem.fields} />
        </div>
      ))}
    </section>
  );
}

function Title({ plan }: { plan: Plan }) {
  if (!plan.title) return null;
  return (
    <p class="paper-title" dir="auto">
      {plan.title}
    </p>
  );
}

function Blanks({ fields }: { fields: Field[] }) {
  const choices = new Set(fields.map(({ options }) => options.join("  ·  ")).filter(Boolean));
  return (
    <>
      <div class="blanks">
        {fields.map(({ label, unit, hint, isList, names }) => (
          <p
            key={label}
            class={names.length > 0 ? "blank written" : isList ? "blank list" : "blank"}
          >
            <span>
              <Rich text={label} />
            </span>
            <span class="blank-line" />
            {unit}
            {hint && <span class="hint">{hint}</span>}
          </p>
        ))}
      </div>
      {[...choices].map((options) => (
        <p key={options} class="hint choices">
          Choose from: {options}
        </p>
      ))}
    </>
  );
}

export function AnswerKey({ plan, seed, problems }: PaperProps) {
  return (
    <section class="paper" aria-label="Answer key">
      <header>
        <h2>Answer key to worksheet {seed}</h2>
      </header>
      <Title plan={plan} />
      {problems.map((problem, index) => (
        <div key={`${index} ${spellProblem(problem)}`} class="item">
          <h3>
            {index + 1}.{" "}
            <a
              href={formatLink({
                page: problem.lesson,
                settings: {},
                options: { problem: spellProblem(problem) },
              })}
            >
              {problem.title}
            </a>
          </h3>
          <dl class="key-answers">
            {problem.fields.map(({ label, answer, unit, names }) => (
              <div key={label}>
                <dt>
                  <Rich text={label} />
                  {unit && ` (${unit})`}
                </dt>
                <dd class={names.length > 0 ? "typed" : undefined}>{answer}</dd>
              </div>
            ))}
          </dl>
          <Solution problem={problem} />
        </div>
      ))}
    </section>
  );
}
