import { expect, open, test } from "./support";
import { lessonIds } from "./support/delivery";
import { runVectors, vectorFiles } from "./support/vectors";

test.beforeEach(({ page }) => open(page, "formulas"));

test("every reference vector passes through pixelwave.run", async ({ page }) => {
  expect(await page.evaluate(runVectors, vectorFiles())).toEqual({ uncovered: [], failures: [] });
});

test("results stay whole through later calls", async ({ page }) => {
  const levels = await page.evaluate(async () => {
    const results = [];
    for (const [level, side] of [700, 700, 700, 700, 700, 64, 700, 700, 700].entries()) {
      const data = new Float32Array(side * side).fill(level);
      const image = { width: side, height: side, channels: 1, max: 255, data };
      results.push((await window.pixelwave.run("negative", {}, image)).data);
    }
    return results.map((data) => [...new Set(data)]);
  });
  expect(levels).toEqual([255, 254, 253, 252, 251, 250, 249, 248, 247].map((level) => [level]));
});

test("so do results of another size, which hold nothing but the image", async ({ page }) => {
  const results = await page.evaluate(async () => {
    const { run, evaluate } = window.pixelwave;
    const kept = [];
    for (const [level, rows] of [3, 3, 8, 8, 5, 8, 3].entries()) {
      const data = new Float32Array(64).fill(level);
      const f = { width: 8, height: 8, channels: 1, max: 255, data };
      kept.push(await run("resize", { rows, columns: 8, method: "nearest" }, f));
      kept.push(await evaluate("g = crop(f, rows=n, columns=N)", { n: rows, f }));
    }
    return kept.map(({ data, ...rest }) => ({ ...rest, data: [...data] }));
  });
  expect(results).toEqual(
    [3, 3, 8, 8, 5, 8, 3].flatMap((height, level) => {
      const data = Array(8 * height).fill(level);
      return Array(2).fill({ width: 8, height, channels: 1, max: 255, data });
    }),
  );
});

test("it lists the lessons and the operations, and writes scripts", async ({ page }) => {
  const { lessons, operations, python } = await page.evaluate(async () => ({
    lessons: await window.pixelwave.lessons(),
    operations: await window.pixelwave.operations(),
    python: await window.pixelwave.script([{ op: "median", params: { size: 3 } }], "python"),
  }));
  expect(lessons.map(({ id }) => id)).toEqual(lessonIds());
  expect(lessons).toContainEqual({ id: "lowpass", title: "Low-pass filters" });
  expect(operations.length).toBeGreaterThanOrEqual(43);
  expect(operations.find(({ id }) => id === "gamma")?.params[1]).toMatchObject({
    name: "c",
    default: 1,
    max: 1e30,
  });
  expect(python).toContain("def process(f, top):");
});

test("a bad call is refused with its cause, and the next one works", async ({ page }) => {
  const { messages, negative } = await page.evaluate(async () => {
    const { run, script } = window.pixelwave;
    const image = { width: 2, height: 1, channels: 1, max: 255, data: new Float32Array([0, 55]) };
    const calls = {
      blurr: () => run("blurr", {}, image),
      sise: () => run("box", { sise: 3 }, image),
      odd: () => run("box", { size: 4 }, image),
      "sigma must be a finite": () => run("gaussian", { sigma: Number.NaN }, image),
      "sigma must be a number": () => run("gaussian", { sigma: 1n }, image),
      ragged: () => run("convolve", { kernel: [[1, 2], [3]] }, image),
      channel: () => run("to-hsb", {}, image),
      "2 samples": () => run("negative", {}, { ...image, width: 3 }),
      NaN: () => run("negative", {}, { ...image, data: new Float32Array([0, Number.NaN]) }),
      Float32Array: () => run("negative", {}, { ...image, data: [0, 55] }),
      width: () => run("negative", {}, { ...image, width: 1.5 }),
      limit: () => run("negative", {}, { ...image, width: 60000, height: 60000 }),
      object: () => run("negative", {}, undefined),
      cobol: () => script([], "cobol"),
    };
    const messages = {};
    for (const [cause, call] of Object.entries(calls)) {
      messages[cause] = await call().then(
        () => "accepted",
        (error) => (error instanceof Error ? error.message : "not an Error"),
      );
    }
    return { messages, negative: [...(await run("negative", {}, image)).data] };
  });
  for (const [cause, message] of Object.entries(messages)) expect.soft(message).toContain(cause);
  expect(negative).toEqual([255, 200]);
});
