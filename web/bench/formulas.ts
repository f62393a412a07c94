// What typing an operation costs over calling it.

import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import { GROWTH_LIMIT, LARGE, SMALL } from "./scaling";
import { milliseconds, type Row, type Table, times } from "./table";

const COST_LIMIT = 2;

const CASES = [
  {
    name: "Unsharp masking, Gaussian",
    source: "blur = gaussian(f, sigma=2)\ng = f + 1.5*(f - blur)",
    op: "unsharp",
    params: { k: 1.5, blur: "gaussian", sigma: 2 },
  },
  {
    name: "Unsharp masking, 3×3 box",
    source: "g = f + 1.5*(f - box(f, 3))",
    op: "unsharp",
    params: { k: 1.5 },
  },
  {
    name: "Butterworth low-pass in `filter`",
    source: "g = filter(f, 1/(1 + (D/40)^4))",
    op: "lowpass",
    params: { shape: "butterworth", d0: 40 },
  },
];

export async function formulas(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const rows: Row[] = [];
  for (const { name, source, op, params } of CASES) {
    const race = (size: typeof SMALL, timed: number) =>
      page.evaluate((args) => window.bench.raceFormula(...args), [
        source,
        { op, params, ...size },
        { warmUp: Math.ceil(timed / 2), timed },
      ] as const);
    const [builtIn, typed] = await race(SMALL, 41);
    const [, large] = await race(LARGE, 7);
    const [cost, growth] = [typed / builtIn, large / typed];
    rows.push({
      cells: [name, milliseconds(typed), milliseconds(builtIn), times(cost), times(growth)],
      met: cost <= COST_LIMIT && growth <= GROWTH_LIMIT,
    });
  }
  return {
    title: `Typed formulas at 512×512: at most ${COST_LIMIT} times the operation, and ${GROWTH_LIMIT} times as long for ten times the pixels`,
    head: ["Formula", "Typed", "Built in", "Ratio", "Growth"],
    rows,
  };
}
