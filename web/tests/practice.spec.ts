import { expect, open, ready, test } from "./support";
import { violations } from "./support/axe";
import { answer, exercise, KNOWN, openKnown } from "./support/practice";

test("problems are posed when they come near, and nothing above them moves", async ({ page }) => {
  await open(page, "lowpass");
  await expect(page.locator(".question")).toHaveCount(0);
  const top = () =>
    page.locator(".practice").evaluate((e) => e.getBoundingClientRect().top + scrollY);
  const before = await top();
  await page.locator(".practice").scrollIntoViewIfNeeded();
  await expect(page.locator(".question")).toHaveCount(5);
  await expect(exercise(page, "name-lowpass").locator("canvas")).toHaveCount(4);
  expect(await top()).toBe(before);
});

test("a mistake is named, leads to its figure, and can be mended", async ({ page }) => {
  const card = await openKnown(page, KNOWN.gain);
  await expect(card).toBeInViewport();
  await expect(card).toContainText("A bin lies (12, 16) from DC");

  // exp(−D²/D0²), without the 2.
  await answer(card, "1", "4/5", "0,779");
  await expect(card.getByRole("status")).toContainText("The 2 is missing");
  await expect(card.getByLabel("Butterworth")).toHaveAttribute("aria-invalid", "false");
  await expect(card.getByLabel("Gaussian")).toHaveAttribute("aria-invalid", "true");

  await card.getByRole("link", { name: /^See/ }).click();
  await expect(page.locator('[data-figure="shapes"]')).toBeInViewport();
  await page.goBack();
  await expect(card).toBeInViewport();
  await expect(card.getByLabel("Butterworth")).toHaveValue("4/5");

  await card.getByLabel("Gaussian").fill("0.882");
  await page.keyboard.press("Enter");
  await expect(card.getByRole("status")).toHaveText("Right.");
  await expect(card.getByText("Solved")).toBeVisible();
});

test("an unreadable answer is a message, not a try", async ({ page }) => {
  const card = await openKnown(page, KNOWN.gain);
  await answer(card, "1", "<b>x</b>", "");
  await expect(card).toContainText("“<b>x</b>” is not a number.");
  await expect(card).toContainText("Fill this in.");
  await expect(card.getByLabel("Butterworth")).toBeFocused();
  await expect(card.getByRole("button", { name: "Worked solution" })).toHaveCount(0);
});

test("the solution is offered after a try, and copying it earns nothing", async ({ page }) => {
  const card = await openKnown(page, KNOWN.boost);
  await answer(card, "1", "2");
  await card.getByRole("button", { name: "Worked solution" }).click();
  await expect(card).toContainText("2.6·40 − 30 = 74");
  await answer(card, ...KNOWN.boost.answers);
  await expect(card.getByRole("status")).toContainText("Right. Now earn it on a new problem");
  await expect(card.getByText("Solved")).toHaveCount(0);

  await card.getByRole("button", { name: "New problem" }).click();
  await expect(card.getByLabel("g", { exact: true })).toHaveValue("");
  const [f, blur, factor] = await card.locator(".question b").allInnerTexts();
  const a = Number(factor.replace("A = ", ""));
  await answer(card, String(a * Number(f) - Number(blur)), String(9 * a - 1));
  await expect(card.getByText("Solved")).toBeVisible();
});

test("a new problem comes back from its link and after a reload", async ({ page, context }) => {
  await open(page, "unsharp?problem=unsharp");
  const card = exercise(page, "unsharp");
  await card.getByRole("button", { name: "New problem" }).click();
  await ready(page);
  const cells = await card.getByRole("cell").allInnerTexts();
  expect(cells).toHaveLength(9);

  await card.getByRole("button", { name: "Link" }).click();
  const other = await context.newPage();
  await other.goto(await card.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(exercise(other, "unsharp").getByRole("cell")).toHaveText(cells);
  await other.close();

  await page.reload();
  await expect(card.getByRole("cell")).toHaveText(cells);
  await expect(card).toBeInViewport();
});

test("a mangled problem link gets a notice and the usual problems", async ({ page }) => {
  await open(page, "lowpass?problem=nonsense.4,lowpass-gain.-3");
  await expect(page.locator(".notices")).toContainText("no problem “nonsense.4”");
  await expect(page.locator(".notices")).toContainText("no problem “lowpass-gain.-3”");
  await expect(exercise(page, "lowpass-gain")).toContainText("(12, 16)");
});

test("pictures are named from a menu, accessibly and within a phone's width", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "lowpass?problem=name-lowpass.1");
  const card = exercise(page, "name-lowpass");
  await answer(card, "Gaussian, D₀ = 10", "Gaussian, D₀ = 50", "Ideal, D₀ = 25");
  await expect(card.getByRole("status")).toContainText("A is not “Gaussian, D₀ = 10”");
  await card.getByRole("button", { name: "Worked solution" }).click();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await violations(page, ".practice")).toEqual([]);
});
