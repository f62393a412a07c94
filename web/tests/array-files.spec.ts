// Arrays and headerless files in the page. The engine's own tests cover each format.

import { expect, open, ready, test } from "./support";
import { decode, pgm, pick, rowsOf, save, savedValues } from "./support/files";

const RAMP = rowsOf(8, 8, (x, y) => 30 * x + 4 * y);

test.beforeEach(({ page }) => open(page, "lowpass"));

test("a raw file's size is stated, can be changed, and survives a reload", async ({ page }) => {
  const picker = page.locator("[data-picture]").first();
  await pick(page, "ramp.raw", Buffer.from(RAMP.flat()));
  await expect(picker).toContainText("8×8 pixels (8-bit grey)");

  await picker.getByLabel("Width").fill("16");
  await picker.getByLabel("Width").press("Enter");
  await expect(picker.getByLabel("Height")).toHaveValue("4");
  await ready(page);
  await page.reload();
  await ready(page);
  expect(await savedValues(page, "Image f")).toEqual(
    rowsOf(4, 16, (x, y) => RAMP.flat()[16 * x + y]),
  );

  await picker.getByLabel("Pixels").selectOption("gray16be");
  await expect(picker).toContainText("(16-bit grey, high byte first)");
});

test("a panel saved as .npy or BMP opens again", async ({ page }) => {
  await pick(page, "ramp.pgm", pgm(RAMP));
  for (const [choice, ending] of [
    ["BMP", "bmp"],
    ["Values for NumPy (.npy)", "npy"],
  ]) {
    const { name, buffer } = await save(page, "Image f", choice);
    expect(name).toBe(`lowpass-image-f.${ending}`);
    expect(await decode(page, buffer)).toMatchObject({ width: 8, data: RAMP.flat() });
  }
});
