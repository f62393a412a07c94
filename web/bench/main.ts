// make bench [ARGS='peers figures' | ARGS='notch lowpass/shapes']: prints the tables of docs/performance.md.

import { cpus, loadavg } from "node:os";
import type { Page } from "@playwright/test";
import { withPage } from "../tools/with-page";
import { check } from "./check";
import { figures } from "./figures";
import { formulas } from "./formulas";
import { serveBenchFiles } from "./lab";
import { labelling } from "./labelling";
import { memory } from "./memory";
import { peers } from "./peers";
import { growth, windows } from "./scaling";
import { slider } from "./slider";
import { markdown, type Table } from "./table";

/** A section is given the arguments that name no section. */
const SECTIONS: Record<string, (page: Page, names: string[]) => Promise<Table>> = {
  peers,
  figures,
  slider,
  memory,
  check,
  windows,
  growth,
  formulas,
  labelling,
};

const words = process.argv.slice(2);
const names = words.filter((word) => !Object.hasOwn(SECTIONS, word));
const asked = words.filter((word) => Object.hasOwn(SECTIONS, word));
if (names.length > 0 && asked.length === 0) asked.push("figures");

await withPage({ viewport: { width: 1366, height: 768 } }, async (page) => {
  await serveBenchFiles(page);
  const browser = `Chromium ${page.context().browser()?.version()}`;
  console.log(`${browser} on ${cpus().length} cores of ${cpus()[0]?.model.trim()}.\n`);
  if (loadavg()[0] > 2 * cpus().length) {
    console.log(`The machine is busy (load ${loadavg()[0].toFixed(0)}), so expect wrong times.\n`);
  }
  const met: boolean[] = [];
  for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
    const table = await SECTIONS[name](page, names);
    console.log(markdown(table));
    met.push(...table.rows.flatMap((row) => row.met ?? []));
  }
  console.log(`${met.filter(Boolean).length} of ${met.length} targets met.`);
});
