import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, open, test } from "./support";
import { expectLive, FIGURE, resultDetail, whenKept } from "./support/delivery";
import { SITE } from "./support/server";

test("the text and its formulas can be read before the engine arrives", async ({ page, host }) => {
  const site = await host({ intercept: (path) => path.endsWith(".wasm") });
  await page.goto(`${site.url}#/lowpass`);
  await expect(page.getByRole("heading", { name: "Low-pass filters" })).toBeVisible();
  await expect(page.locator(".katex-html").first()).toBeVisible();
  await expect(page.locator(".katex math").first()).toBeAttached();
  await expect(page.getByRole("progressbar", { name: "Loading the engine" }).first()).toBeVisible();
});

test("serve.go serves a classroom, with no secure context", async ({ page }) => {
  const server = spawn("../.build/serve", ["-addr", "127.0.0.1:0", "-dir", SITE]);
  try {
    const [printed] = await once(server.stdout, "data");
    const port = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(printed))?.[1];
    await open(page, FIGURE, `http://laptop.test:${port}/`);
    expect(await page.evaluate("isSecureContext")).toBe(false);
    await expectLive(page);
    await page.locator("input[type=file]").first().setInputFiles("../lessons/samples/coins.png");
    await expect(page).toHaveURL(/image=own/);
    await page.getByRole("button", { name: "Share", exact: true }).click();
    await page.getByRole("button", { name: "Copy link" }).click();
    await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  } finally {
    server.kill();
  }
});

test.describe("under the documented Content-Security-Policy", () => {
  test.use({ serviceWorkers: "allow" });
  const documented = /```csp\n(.*?)```/s.exec(readFileSync("../docs/teachers.md", "utf8"));
  const policy = (documented as string[])[1].replaceAll("\n", " ").trim();

  for (const [where, extra] of [
    ["on its own", ""],
    ["in a sandbox", "; sandbox allow-scripts"],
  ]) {
    test(`nothing is refused ${where}`, async ({ page, host }) => {
      expect(policy).not.toContain("'unsafe-eval'");
      const refusals: string[] = [];
      page.on("console", (message) => {
        if (/Content.Security.Policy/i.test(message.text())) refusals.push(message.text());
      });
      const site = await host({ headers: { "Content-Security-Policy": policy + extra } });
      await open(page, "", site.url);
      await page.evaluate('location.hash = "#/lowpass"');
      await expect(page.getByRole("heading", { name: "Low-pass filters" })).toBeVisible();
      await expectLive(page);
      if (!extra) await whenKept(page);
      expect(refusals).toEqual([]);
    });
  }
});

test.describe("a teacher's image", () => {
  // Stripes four pixels wide hold far more detail than any photograph.
  const stripes = Buffer.from(Array.from({ length: 64 * 64 }, (_, i) => (i & 4 ? 255 : 0)));
  const files = { "images/week 1.pgm": Buffer.concat([Buffer.from("P5 64 64 255\n"), stripes]) };

  test("opens by its relative path", async ({ page, host }) => {
    const site = await host({ files });
    await open(page, `${FIGURE}&image=images/week%201.pgm`, site.url);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator(".panel.main canvas")).toHaveAttribute("width", "64");
    expect(await page.evaluate(resultDetail)).toBeGreaterThan(20);
  });

  test("that is missing, or elsewhere, gives way to a sample", async ({ page, host }) => {
    const [site, other] = [await host({ files }), await host({ files })];
    const elsewhere = `${other.url}images/week 1.pgm`;
    const refused = [
      elsewhere,
      elsewhere.replace("http:", ""),
      "/course/a.pgm",
      "../a.pgm",
      "a/..\\a.pgm",
    ];
    for (const path of [...refused, "images/gone.pgm"]) {
      await open(page, `${FIGURE}&image=${encodeURIComponent(path)}`, site.url);
      await expect(page.locator(".notices")).toContainText(
        refused.includes(path) ? "relative" : "404",
      );
      await expect(page.locator(".panel.main canvas")).toBeVisible();
    }
    expect(other.requests).toEqual([]);
    expect(site.requests.filter((path) => path.endsWith(".pgm"))).toEqual(["images/gone.pgm"]);
  });
});
