import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Driver, Shown } from "./driver";
import type { LiveFigure } from "./live-figure";
import type { Turn } from "./prompting";

/** A stale result is dimmed after this long, so that one which follows its slider does not flicker. */
export const DIM_AFTER_MS = 400;

export interface FigureState extends Shown {
  figure: LiveFigure;
  driver: Driver;
  /** The prompt in hand. */
  turn?: Turn;
  /** The ID of the grid that the student is filling in. */
  byHand?: string;
  setByHand(panel: string | undefined): void;
}

export const FigureContext = createContext<FigureState | undefined>(undefined);

/** The figure that a control or panel belongs to. */
export function useFigure(): FigureState {
  const state = useContext(FigureContext);
  if (!state) throw new Error("this component belongs inside a figure");
  return state;
}
