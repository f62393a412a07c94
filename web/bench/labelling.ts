// Labelling of the shapes that are hardest for it, beside an ordinary picture.

import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import { milliseconds, type Row, type Table, times } from "./table";

const PATTERNS = ["discs", "spiral", "checkerboard"] as const;
const LIMIT = 3;

export async function labelling(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const rows: Row[] = [];
  for (const connectivity of [4, 8]) {
    const job = { op: "label", params: { connectivity }, width: 512, height: 512 };
    const jobs = PATTERNS.map((pattern) => ({ ...job, pattern }));
    const medians = await page.evaluate(
      (jobs) => window.bench.time(jobs, { warmUp: 2, timed: 7, loopMs: 50 }),
      jobs,
    );
    const worst = Math.max(...medians) / medians[0];
    const cells = [String(connectivity), ...medians.map(milliseconds), times(worst)];
    rows.push({ cells, met: worst <= LIMIT });
  }
  return {
    title: `Labelling at 512×512, in at most ${LIMIT} times as long as for discs`,
    head: ["Connectivity", "Discs", "Spiral", "Checkerboard", "Worst"],
    rows,
  };
}
