// Each way of failing to start ends in a message that names the cause.

import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { expect, test } from "./support";
import { expectLive, FIGURE } from "./support/delivery";
import { SITE } from "./support/server";

async function expectFailure(page: Page, message: string | RegExp): Promise<void> {
  await expect(page.getByRole("alert").first()).toContainText(message);
  await expect(page.locator("html")).toHaveAttribute("data-state", "error");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
}

test("no WebAssembly SIMD", async ({ page }) => {
  await page.addInitScript(() => {
    const validate = WebAssembly.validate;
    const V128 = 0x7b;
    WebAssembly.validate = (bytes) => !(bytes as Uint8Array).includes(V128) && validate(bytes);
  });
  await page.goto(`#/${FIGURE}`);
  await expectFailure(page, "need WebAssembly SIMD");
  await expect(page.evaluate(() => window.pixelwave.ready)).rejects.toThrow("SIMD");
});

test("SIMD that computes wrongly", async ({ page }) => {
  await page.addInitScript(() => {
    const compile = WebAssembly.compile;
    // Every f32x4.add becomes f32x4.sub.
    WebAssembly.compile = (source) => {
      const bytes = source as Uint8Array;
      for (let i = bytes.indexOf(0xfd); i >= 0; i = bytes.indexOf(0xfd, i + 1)) {
        if (bytes[i + 1] === 0xe4 && bytes[i + 2] === 0x01) bytes[i + 1] = 0xe5;
      }
      return compile(source);
    };
    // On a second try the worker would compile the bytes itself, out of this fault's reach.
    const post = Worker.prototype.postMessage;
    let faulty: unknown;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.type === "start") message.engine = faulty ??= message.engine;
      post.call(this, message, ...rest);
    };
  });
  await page.goto(`#/${FIGURE}`);
  await expectFailure(page, "wrong answer to a test calculation");
  await expect(page.evaluate(() => window.pixelwave.ready)).rejects.toThrow("wrong numbers");
});

test("no WebAssembly at all", async ({ page }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(`#/${FIGURE}`);
  await expectFailure(page, "lacks or has switched off");
});

test("no JavaScript", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(site.url);
  await expect(page.locator("noscript p")).toBeVisible();
  await page.close();
});

for (const [what, policy, message] of [
  ["WebAssembly", "script-src 'self'; worker-src blob:", "'wasm-unsafe-eval'"],
  ["the worker", "script-src 'self' 'wasm-unsafe-eval'", "would not run its worker"],
]) {
  test(`a policy that forbids ${what}`, async ({ page, host }) => {
    const site = await host({ headers: { "Content-Security-Policy": policy } });
    await page.goto(`${site.url}#/${FIGURE}`);
    await expectFailure(page, message);
  });
}

function damaged(path: string): Buffer {
  return readFileSync(`${SITE}/${path}`).fill(0, 100_000, 100_100);
}

const DOWNLOAD_FAULTS: [string, (response: ServerResponse, path: string) => void][] = [
  ["the server answered 503", (response) => response.writeHead(503).end()],
  ["incomplete or different file", (response) => response.end("<h1>Sign in to the Wi-Fi</h1>")],
  ["the file is damaged", (response, path) => response.end(damaged(path))],
  ["the connection was lost", (response) => response.write("\0asm", () => response.destroy())],
];

for (const [message, fail] of DOWNLOAD_FAULTS) {
  test(`a failed download (${message}) can be tried again`, async ({ page, host }) => {
    let isBroken = true;
    const site = await host({
      intercept(path, response) {
        const fails = isBroken && path.endsWith(".wasm");
        if (fails) fail(response, path);
        return fails;
      },
    });
    await page.goto(`${site.url}#/${FIGURE}`);
    await expectFailure(page, message);
    isBroken = false;
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator("html")).toHaveAttribute("data-state", "ready");
    await expectLive(page);
  });
}

test("a download that stalls", async ({ page, host }) => {
  const site = await host({ intercept: (path) => path.endsWith(".wasm") });
  await page.clock.install();
  await page.goto(`${site.url}#/${FIGURE}`);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect.poll(() => site.requests.some((path) => path.endsWith(".wasm"))).toBe(true);
  await page.clock.fastForward(21_000);
  await expectFailure(page, "the download stalled");
});

for (const [what, file, message] of [
  ["the app's script", /^assets\/app-.*\.js$/, "Pixelwave could not start"],
  ["a lesson's text", /^assets\/lessons\//, "could not be downloaded"],
  ["a sample picture", /^assets\/samples\//, "could not be downloaded"],
] as const) {
  test(`${what} is missing`, async ({ page, host }) => {
    const site = await host({
      intercept: (path, response) => file.test(path) && Boolean(response.writeHead(404).end()),
    });
    await page.goto(`${site.url}#/${FIGURE}`);
    await expectFailure(page, message);
  });
}
