// A chain's steps. Only the engine knows how a link spells them (lessons/figure/chain.go).

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { engine } from "../engine/engine";
import type { FigureEditedStep, LessonsEditedChain } from "../engine/messages";
import { useFigure } from "../figure/context";
import { track } from "../state/activity";

export type Step = FigureEditedStep;

/** The chain that the engine spelled last, which need not be read again. */
let joined: LessonsEditedChain | undefined;

/** Resolves to the chain as a link spells it, or rejects with what is wrong with it. */
export async function joinSteps(steps: Step[]): Promise<string> {
  joined = await engine.call("joinChain", { steps });
  return joined.text;
}

/** The steps of a chain. Until the engine has read it, they are those that were shown before. */
export function useSteps(text: string): { steps: Step[]; isCurrent: boolean } {
  const { figure, failure } = useFigure();
  const last = useRef<LessonsEditedChain>(undefined);
  const [, redraw] = useState<unknown>();
  const known = joined?.text === text ? joined.steps : figure.spec.chains[text];
  if (Array.isArray(known)) last.current = { text, steps: known };
  useLayoutEffect(() => {
    if (last.current?.text === text) return;
    let isWanted = true;
    const reading = engine.call("readChain", { text }).then((read) => {
      if (!isWanted) return;
      last.current = read;
      redraw(read);
    });
    // A link's bad chain is dropped with a notice, and the figure reports a failed engine.
    track(reading).catch(() => {});
    return () => {
      isWanted = false;
    };
  }, [text, failure]);
  return { steps: last.current?.steps ?? [], isCurrent: last.current?.text === text };
}
