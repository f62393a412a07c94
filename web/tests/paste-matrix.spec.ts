// Pasting into a matrix. The engine's own tests cover each notation; these cover the way to it.

import type { Page } from "@playwright/test";
import { expect, open, test } from "./support";
import { handOver, pgm, rowsOf } from "./support/files";

const MATRIX = rowsOf(4, 4, (x, y) => (4 * x + y - 3) / 2);

const editor = (page: Page) => page.locator(".matrix").first();
const firstCell = (page: Page) => editor(page).getByRole("textbox").first();

function written(between: string, rowEnd: string, rows = MATRIX): string {
  return rows.map((row) => row.join(between)).join(rowEnd);
}

async function cells(page: Page): Promise<number[]> {
  const texts = await editor(page)
    .getByRole("textbox")
    .evaluateAll((all: HTMLInputElement[]) => all.map((cell) => cell.value));
  return texts.map((text) => Number(text.replace("−", "-")));
}

test.beforeEach(({ page }) => open(page, "dft-4x4"));

test("a matrix is pasted as people have it", async ({ page }) => {
  const doubled = MATRIX.map((row) => row.map((value) => 2 * value));
  const notations = [
    `\ufeff${written("\t", "\r\n").replaceAll(".", ",").replaceAll("-", "−")}\r\n\r\n`,
    `h = 1/2 * [${written(" ", "; ", doubled)}];`,
    `np.array([[${written(", ", "],\n [")}]])`,
    `{{${written("/2, ", "/2}, {", doubled)}/2}}`,
  ];
  for (const text of notations) {
    await handOver(firstCell(page), "paste", { text });
    expect(await cells(page), text).toEqual(MATRIX.flat());
    await page.getByRole("button", { name: "Reset" }).first().click();
    await expect(firstCell(page)).toHaveValue("1");
  }
});

test("the engine tells one number from a matrix with no spaces", async ({ page }) => {
  const before = await cells(page);
  await firstCell(page).focus();
  await handOver(firstCell(page), "paste", { text: "0,25\n" });
  expect(await cells(page)).toEqual(before.with(0, 0.25));
  const text = `\\begin{bmatrix}${written("&", "\\\\")}\\end{bmatrix}`;
  await handOver(firstCell(page), "paste", { text });
  expect(await cells(page)).toEqual(MATRIX.flat());
});

test("a spreadsheet's picture of its cells is not taken for an image", async ({ page }) => {
  await handOver(firstCell(page), "paste", {
    text: written("\t", "\n"),
    name: "image.png",
    buffer: pgm([[1]]),
  });
  expect(await cells(page)).toEqual(MATRIX.flat());
  expect(page.url()).not.toContain("own");
});

test("ragged or ambiguous text gets a message with its row, and the matrix stays", async ({
  page,
}) => {
  const before = await cells(page);
  const problems = {
    "1 2 3 4\n1 2 3 4\n1 2 3\n1 2 3 4": "Row 3 has 3 values, but row 1 has 4.",
    "1\t2\n1,000\t4": "Row 2, column 1: “1,000” is ambiguous",
  };
  for (const [text, message] of Object.entries(problems)) {
    await handOver(firstCell(page), "paste", { text });
    await expect(editor(page).getByRole("status")).toContainText(message);
    expect(await cells(page)).toEqual(before);
  }
});
