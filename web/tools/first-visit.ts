// `make first-visit`: how long a first visit waits for its first picture, and until that is live.

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../tests/support/browsers";
import { SITE, serve } from "../tests/support/server";

const LINES = [
  { name: "loopback", megabits: 0, latency: 0 },
  { name: "9 Mb/s, 60 ms", megabits: 9, latency: 60 },
  { name: "1.6 Mb/s, 150 ms", megabits: 1.6, latency: 150 },
];
const ROUNDS = 3;

const TEXT: Record<string, string> = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
};

/** Runs in the page: notes when the first figure has all its pictures, and when it is live. */
function noteTimes(): void {
  const times: { picture?: number } = {};
  const visit = new Promise((resolve) => {
    function look() {
      const pictures = [...document.querySelectorAll(".figure .viewport :is(img, canvas)")];
      const isDrawn = (picture: Element) => (picture as HTMLImageElement).naturalWidth !== 0;
      if (pictures.length > 0 && pictures.every(isDrawn)) times.picture ??= performance.now();
      if (document.documentElement.dataset.state !== "ready") requestAnimationFrame(look);
      else resolve([times.picture, performance.now()]);
    }
    requestAnimationFrame(look);
  });
  Object.assign(window, { visit });
}

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

const [link = "lowpass", folder = SITE] = process.argv.slice(2);
const site = await serve({
  folder,
  intercept(path, response) {
    const type = TEXT[extname(path)];
    if (!type) return false;
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" });
    response.end(gzipSync(readFileSync(`${folder}/${path}`)));
    return true;
  },
});
const browser = await chromium.launch(chromiumOptions());
for (const { name, megabits, latency } of LINES) {
  const visits: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const viewport = { width: 1366, height: 768 };
    const page = await browser.newPage({ viewport, serviceWorkers: "block" });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency,
      downloadThroughput: (megabits * 1e6) / 8 || -1,
      uploadThroughput: -1,
    });
    await page.addInitScript(noteTimes);
    await page.goto(`${site.url}index.html#/${link}`);
    visits.push(await page.evaluate("window.visit"));
    await page.close();
  }
  const [picture, live] = [0, 1].map((i) => (median(visits.map((v) => v[i])) / 1000).toFixed(1));
  console.log(`${name}: first picture ${picture} s, live ${live} s`);
}
await browser.close();
await site.close();
