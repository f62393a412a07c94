// Which of a figure's prompts is in hand, and what the student has predicted. Nothing here is stored or graded.

import { useState } from "preact/hooks";
import type { Guess, Try } from "../course/course";
import type { Mark, Spot } from "../engine/frame";
import { markAt } from "../panels/Marks";
import type { LiveFigure } from "./live-figure";

export interface Prediction {
  /** The student's answer in words. */
  said: string;
  /** The usual answer that it counts as, if any. */
  guess?: Guess;
  place?: Spot;
}

export interface Turn {
  prompt: Try;
  isRevealed: boolean;
  prediction?: Prediction;
}

export type Prompting = ReturnType<typeof usePrompting>;

export function usePrompting(figure: LiveFigure) {
  const [turn, setTurn] = useState<Turn>();
  const [revealed, setRevealed] = useState<Try[]>([]);
  return {
    turn,
    revealed,
    ask(prompt: Try): void {
      figure.stage(prompt.from);
      setRevealed(revealed.filter((other) => other !== prompt));
      setTurn({ prompt, isRevealed: false });
    },
    reveal(prompt: Try, prediction?: Prediction): void {
      figure.stage(prompt.set);
      setRevealed([...revealed, prompt]);
      setTurn({ prompt, isRevealed: true, prediction });
    },
    close: (): void => setTurn(undefined),
  };
}

/** Whether the student is asked to pick a place, and has not yet seen the answer. */
export function isPicking(turn: Turn | undefined): boolean {
  return turn?.prompt.by === "place" && !turn.isRevealed;
}

/** The right place, and the predicted one, on the panel that a prompt asked about. */
export function placeMarks(figure: LiveFigure, turn: Turn | undefined, panel: string): Mark[] {
  if (!turn?.isRevealed || turn.prompt.by !== "place" || turn.prompt.on !== panel) return [];
  if (!figure.shows(turn.prompt.set)) return [];
  const rings = turn.prompt.guesses
    .filter(({ right }) => right)
    .map(({ x, y, within }): Mark => ({ ...markAt(x, y, "third"), shape: "ring", radius: within }));
  const place = turn.prediction?.place;
  return place ? [...rings, { ...markAt(place.x, place.y, "second"), label: "you" }] : rings;
}
