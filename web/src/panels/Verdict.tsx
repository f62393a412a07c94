import { inScope } from "../assignment/scope";
import type { Panel } from "../engine/frame";
import { useFigure } from "../figure/context";
import "./verdict.css";

type Content = Extract<Panel["content"], { kind: "verdict" }>;

const SIGNS: Record<string, string> = { right: "✓", wrong: "✗", unknown: "?" };

/** A judgement of the student's work, with each reason's fix, setting and explanation. */
export function Verdict({ verdict }: { verdict: Content }) {
  const { figure } = useFigure();
  return (
    <div class="judgement" data-outcome={verdict.outcome}>
      <p class="judgement-headline" role="status">
        <span aria-hidden="true">{SIGNS[verdict.outcome]}</span> <b>{verdict.headline}</b>
      </p>
      {verdict.findings.map(({ label, text, fixes, button, set, link, linkLabel }) => (
        <div key={text} class="finding">
          <p>
            <span class="eyebrow">{label}</span> {text}
          </p>
          {fixes.length > 0 && (
            <dl>
              {fixes.map(({ language, code }) => (
                <div key={language}>
                  <dt>{language}</dt>
                  <dd>
                    <code translate={false}>{code}</code>
                  </dd>
                </div>
              ))}
            </dl>
          )}
          {(button || link) && (
            <p class="row wrap">
              {button && (
                <button type="button" onClick={() => figure.set(set)}>
                  {button}
                </button>
              )}
              {link && <a href={inScope(link)}>{linkLabel}</a>}
            </p>
          )}
        </div>
      ))}
      {verdict.remarks.length > 0 && <p>{verdict.remarks.join(" ")}</p>}
    </div>
  );
}
