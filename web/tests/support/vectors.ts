import { readdirSync, readFileSync } from "node:fs";

/** The text of each file of reference vectors. */
export function vectorFiles(): string[] {
  const names = readdirSync("../testdata").filter((name) => /^vectors.*\.json$/.test(name));
  return names.map((name) => readFileSync(`../testdata/${name}`, "utf8"));
}

/** Runs in the page: the vectors that fail, and the operations that have none. */
export async function runVectors(texts: string[]) {
  const uncovered = new Set((await window.pixelwave.operations()).map(({ id }) => id));
  const failures = [];
  for (const { images, cases } of texts.map((text) => JSON.parse(text))) {
    for (const { op, params, image, channels, width, want } of cases) {
      const given = { ...images[image], data: new Float32Array(images[image].data) };
      const got = await window.pixelwave.run(op, params, given);
      const tolerance = 4e-5 * Math.max(given.max, ...want.map(Math.abs));
      const agrees = want.every((value, i) => Math.abs(got.data[i] - value) <= tolerance);
      const isShaped =
        got.channels === channels &&
        got.width === (width ?? given.width) &&
        got.data.length === want.length;
      const isUntouched = images[image].data.every((value, i) => given.data[i] === value);
      if (!agrees || !isShaped || !isUntouched) failures.push({ op, params, image });
      uncovered.delete(op);
    }
  }
  return { uncovered: [...uncovered], failures };
}
