import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import type { Race } from "./page/measure";
import { RACES } from "./page/races";
import { milliseconds, type Row, type Table, times } from "./table";

const ROUNDS = { warmUp: 2, timed: 5, loopMs: 100 };

/** The time of OpenCV.js's 512×512 low-pass, on a page that has loaded it. */
export async function timeYardstick(page: Page): Promise<number> {
  const race = await page.evaluate(
    (rounds) => window.bench.raceOpenCV(window.bench.YARDSTICK, rounds),
    { ...ROUNDS, loopMs: 50 },
  );
  return race.peer;
}

function row(job: string, rival: string, { ours, peer }: Race, target: number): Row {
  return {
    cells: [job, milliseconds(ours), rival, milliseconds(peer), times(peer / ours), `${target}×`],
    met: peer / ours >= target,
  };
}

export async function peers(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE, ["opencv.js", "wasm_exec.js"]);
  // On a page that has just loaded, the times of both sides fall for a while.
  await timeYardstick(page);
  const rows: Row[] = [];
  for (const [index, { name, target }] of RACES.entries()) {
    const race = await page.evaluate(
      ([index, rounds]) => window.bench.raceOpenCV(window.bench.RACES[index], rounds),
      [index, ROUNDS] as const,
    );
    rows.push(row(name, "OpenCV.js", race, target));
  }
  const kernel = await page.evaluate(
    (rounds) => window.bench.racePffft(2048, 1024, rounds),
    ROUNDS,
  );
  rows.push(row("2048 complex FFTs of 1024, kernel alone", "PFFFT", kernel, 1));
  for (const side of [512, 1024]) {
    const time = await page.evaluate(
      ([length, rounds]) => window.bench.timeNewArray(length, rounds),
      [side * side, ROUNDS] as const,
    );
    rows.push({
      cells: [`A new array alone, ${side}×${side}`, milliseconds(time), "", "", "", ""],
    });
  }
  return {
    title: "Against the peers",
    head: ["Job", "Pixelwave", "Peer", "Peer's time", "Speed-up", "Target"],
    rows,
  };
}
