// WebKitGTK's MiniBrowser on a virtual screen, driven over the W3C WebDriver protocol.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { findBrowser } from "./browsers";
import { serve } from "./server";

/** The protocol's name for an element's reference. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

export const KEYS = { backspace: "\ue003", tab: "\ue004", enter: "\ue007" };

async function freePort(): Promise<string> {
  const host = await serve();
  await host.close();
  return new URL(host.url).port;
}

export class WebKit {
  #driver?: ChildProcess;
  #address = "";

  async start(): Promise<void> {
    const port = await freePort();
    const driver = findBrowser("WEBKIT_DRIVER", ["WebKitWebDriver"]);
    const screen = ["--auto-servernum", "--server-args=-screen 0 1400x900x24"];
    // In a process group of its own, so that the screen, the driver and the browser end together.
    this.#driver = spawn("xvfb-run", [...screen, driver, `--port=${port}`], {
      detached: true,
      stdio: "ignore",
      // With no graphics card, painting directly is much quicker.
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    });
    await once(this.#driver, "spawn");
    this.#address = `http://127.0.0.1:${port}`;
    await expect(() => fetch(`${this.#address}/status`)).toPass({ timeout: 30_000 });
    // The driver knows where its MiniBrowser is, and starts it with --automation.
    const { sessionId } = await this.#post<{ sessionId: string }>("/session", {
      capabilities: { alwaysMatch: { timeouts: { script: 60_000, implicit: 20_000 } } },
    });
    this.#address += `/session/${sessionId}`;
    await this.#post("/window/rect", { width: 1366, height: 860 });
  }

  async stop(): Promise<void> {
    await fetch(this.#address, { method: "DELETE" }).catch(() => {});
    if (this.#driver?.pid) process.kill(-this.#driver.pid);
  }

  async #post<T>(path: string, body: object = {}): Promise<T> {
    const response = await fetch(this.#address + path, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  /** Loads a page afresh, even if only the fragment differs. */
  async open(url: string): Promise<void> {
    await this.#post("/url", { url: "about:blank" });
    await this.#post("/url", { url });
  }

  /** Runs a function in the page, and waits for its promise if it returns one. */
  evaluate<T, A>(job: (argument: A) => T | Promise<T>, argument?: A): Promise<T> {
    return this.#post("/execute/sync", {
      script: `return (${job})(arguments[0])`,
      args: [argument ?? null],
    });
  }

  async #element(selector: string): Promise<string> {
    const found = await this.#post<Record<string, string>>("/element", {
      using: "css selector",
      value: selector,
    });
    return `/element/${found[ELEMENT]}`;
  }

  async click(selector: string): Promise<void> {
    await this.#post(`${await this.#element(selector)}/click`);
  }

  /** Presses keys in a field, or gives a file input its file. */
  async type(selector: string, text: string): Promise<void> {
    await this.#post(`${await this.#element(selector)}/value`, { text });
  }
}
