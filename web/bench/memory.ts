import type { Page } from "@playwright/test";
import { wasmMemory } from "../tests/support/memory";
import { Drag } from "./drag";
import { openLab, QUIET_PAGE } from "./lab";
import { YARDSTICK } from "./page/races";
import type { Table } from "./table";

const LIMIT = 400e6;

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

export async function memory(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const job = { ...YARDSTICK.job, width: 2048, height: 2048 };
  await page.evaluate((job) => window.bench.time([job], { warmUp: 0, timed: 10 }), job);
  const large = await wasmMemory(page);

  const drag = await Drag.start(page);
  await drag.moveAndWait(200);
  const before = await wasmMemory(page);
  await drag.moveAndWait(1000);
  const after = await wasmMemory(page);
  await drag.end();
  return {
    title: "Wasm memory",
    head: ["After", "Memory", "Target"],
    rows: [
      {
        cells: ["Ten low-passes of 2048×2048", megabytes(large), "under 400 MB"],
        met: large < LIMIT,
      },
      { cells: ["Opening the lowpass lesson and 200 slider moves", megabytes(before), ""] },
      { cells: ["1,000 more moves", megabytes(after), "no growth"], met: after <= before },
    ],
  };
}
