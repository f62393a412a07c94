export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export interface Scale {
  min: number;
  max: number;
  step: number;
}

/** The nearest value that a control can take, without binary noise such as 0.30000000000000004. */
export function snap(value: number, { min, max, step }: Scale): number {
  const stepped = min + Math.round((value - min) / step) * step;
  return Number(clamp(stepped, min, max).toFixed(9));
}

/** Reads a number as a link spells it, which may be a fraction. Anything else is NaN. */
export function readNumber(text: string): number {
  const [numerator, denominator = "1"] = text.split("/");
  return text === "" ? Number.NaN : Number(numerator) / Number(denominator);
}

/** Splits a matrix, a list of points or a drawing as a link spells it: "1,2;3,4". */
export function splitRows(text: string): string[][] {
  return text === "" ? [] : text.split(";").map((row) => row.split(","));
}

export function joinRows(rows: (string | number)[][]): string {
  return rows.map((row) => row.join(",")).join(";");
}

/** How far an arrow or page key moves a value, in steps: Shift and the page keys go ten times as far. */
export function keySteps(event: KeyboardEvent): { across: number; up: number } | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const far = event.shiftKey ? 10 : 1;
  const moves: Record<string, [number, number] | undefined> = {
    ArrowLeft: [-far, 0],
    ArrowRight: [far, 0],
    ArrowUp: [0, far],
    ArrowDown: [0, -far],
    PageUp: [0, 10],
    PageDown: [0, -10],
  };
  const move = moves[event.key];
  return move && { across: move[0], up: move[1] };
}

/** Reads a whole number from a link, if it is one from `least` to `most`. */
export function wholeNumber(text: string, least: number, most: number): number | undefined {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  return value >= least && value <= most ? value : undefined;
}
