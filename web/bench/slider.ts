import type { Page } from "@playwright/test";
import { Drag } from "./drag";
import { median } from "./page/measure";
import { timeYardstick } from "./peers";
import { milliseconds, type Table } from "./table";

export async function slider(page: Page): Promise<Table> {
  const drag = await Drag.start(page, ["opencv.js"]);
  await drag.moveAndWait(60);
  const latencies = await drag.moveAndWait(101);
  const rate = await drag.frameRate(240);
  await drag.end();
  const peer = await timeYardstick(page);

  const drawn = median(latencies.map((latency) => latency.drawn));
  const painted = median(latencies.map((latency) => latency.painted));
  const limit = `under ${milliseconds(peer)}, OpenCV.js's filter alone`;
  return {
    title: "The cutoff slider of the lowpass lesson, at 512×512",
    head: ["Measure", "Pixelwave", "Target"],
    rows: [
      { cells: ["Move to all panels drawn", milliseconds(drawn), ""] },
      { cells: ["Move to painted frame", milliseconds(painted), limit], met: painted < peer },
      { cells: ["New results a second in a drag", rate.toFixed(0), "aim: 60"] },
    ],
  };
}
