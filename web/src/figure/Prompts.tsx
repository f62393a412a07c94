// A figure's prompts: the list of questions under it, and the one in hand beside its panels.

import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Try } from "../course/course";
import { engine } from "../engine/engine";
import { track } from "../state/activity";
import { sentenceOf } from "../state/notices";
import { IconButton } from "../ui/Icon";
import { Rich } from "../ui/Rich";
import { useFigure } from "./context";
import type { Prediction, Prompting } from "./prompting";

export function PromptList({ tries, prompting }: { tries: Try[]; prompting: Prompting }) {
  if (tries.length === 0) return null;
  return (
    <ul class="tries">
      {tries.map((prompt, index) => (
        <li key={index} data-prompt={prompt.id}>
          <p>
            <span class="eyebrow">{prompt.ask ? "Predict" : "Try this"}</span>{" "}
            <Rich text={prompt.ask || prompt.do} />
          </p>
          <div class="row wrap">
            {prompt.ask && (
              <button type="button" class="predict" onClick={() => prompting.ask(prompt)}>
                Make a prediction
              </button>
            )}
            <button type="button" class="quiet" onClick={() => prompting.reveal(prompt)}>
              Just show me
            </button>
          </div>
          {prompting.revealed.includes(prompt) && (
            <p class="outcome">
              <Rich text={prompt.see} />
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}

/** The question while it is open; then the explanation, for as long as the figure shows its outcome. */
export function PromptCard({ prompting }: { prompting: Prompting }) {
  const { figure } = useFigure();
  const { turn } = prompting;
  const card = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => void (turn && card.current && bringForward(card.current)), [turn]);
  if (!turn || (turn.isRevealed && !figure.shows(turn.prompt.set))) return null;
  return (
    <fieldset ref={card} class="look-for" aria-label="Prediction" tabIndex={-1}>
      <IconButton icon="close" label="Close the question" onClick={prompting.close} />
      {turn.isRevealed ? (
        <Explanation prompt={turn.prompt} prediction={turn.prediction} />
      ) : (
        <Question key={turn.prompt.id} prompt={turn.prompt} prompting={prompting} />
      )}
    </fieldset>
  );
}

/** Beside the panels, the card comes into view with its figure. Under them, it goes to the foot of the screen. */
function bringForward(card: HTMLElement): void {
  const figure = card.closest<HTMLElement>(".figure");
  card.focus({ preventScroll: true });
  if (figure && card.offsetWidth < figure.offsetWidth / 2)
    figure.scrollIntoView({ block: "nearest" });
  else card.scrollIntoView({ block: "end" });
  card.parentElement?.scrollTo(0, 0);
}

interface QuestionProps {
  prompt: Try;
  prompting: Prompting;
}

function Question({ prompt, prompting }: QuestionProps) {
  return (
    <>
      <p>
        <Rich text={prompt.ask} />
      </p>
      {prompt.by === "" ? (
        prompt.guesses.map((guess) => (
          <button
            key={guess.text}
            type="button"
            class="guess"
            onClick={() => prompting.reveal(prompt, { said: guess.text, guess })}
          >
            <Rich text={guess.text} />
          </button>
        ))
      ) : (
        <Estimate prompt={prompt} prompting={prompting} />
      )}
      <button type="button" class="quiet" onClick={() => prompting.reveal(prompt)}>
        Just show me
      </button>
    </>
  );
}

/** A number to type, or a place to pick with the probe. The engine says which guess it counts as. */
function Estimate({ prompt, prompting }: QuestionProps) {
  const { figure, frame } = useFigure();
  const [typed, setTyped] = useState("");
  const [problem, setProblem] = useState("");
  const id = useId();
  const pinned = figure.pinned();
  const place = prompt.by === "place" && pinned?.panel === prompt.on ? pinned : undefined;
  const said = place ? `(${place.x}, ${place.y})` : `${typed.trim()} ${prompt.unit}`.trim();
  const title = frame.panels.find((panel) => panel.id === prompt.on)?.title;

  const commit = async () => {
    const { lesson, figure: figureId } = figure.request();
    const { guess } = await engine.call("judgeGuess", {
      lesson,
      figure: figureId,
      prompt: prompt.id,
      typed,
      x: place?.x ?? 0,
      y: place?.y ?? 0,
    });
    prompting.reveal(prompt, { said, guess: guess ?? undefined, place });
  };
  const submit = (event: Event) => {
    event.preventDefault();
    void track(commit().catch((error) => setProblem(sentenceOf(error))));
  };
  return (
    <form onSubmit={submit}>
      {prompt.by === "number" ? (
        <div class="row">
          <label for={id}>Your number</label>
          <input
            id={id}
            type="text"
            autocomplete="off"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <Rich text={prompt.unit} />
        </div>
      ) : (
        <p role="status">
          <Rich
            text={
              place
                ? `You have chosen ${said}.`
                : `Click or tap the place in **${title}**, or move there with the arrow keys.`
            }
          />
        </p>
      )}
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      <button type="submit" class="primary" disabled={prompt.by === "place" ? !place : !typed}>
        Test my prediction
      </button>
    </form>
  );
}

function Explanation({ prompt, prediction }: { prompt: Try; prediction?: Prediction }) {
  const right = prompt.guesses.find((guess) => guess.right);
  const isRight = prediction?.guess?.right ?? false;
  const sentences = [
    prediction && `Your prediction: ${prediction.said}`,
    prediction && (isRight ? "**That is right.**" : "**The figure shows something else.**"),
    prediction?.guess?.why,
    !isRight && right?.text && `The right answer: ${right.text}`,
    prompt.by === "place" && "The ring on the picture marks the right place.",
    prompt.see,
  ];
  return (
    <div class="explanation" role="status" data-right={prediction && isRight}>
      {sentences.map(
        (text) =>
          text && (
            <p key={text}>
              <Rich text={text} />
            </p>
          ),
      )}
    </div>
  );
}
