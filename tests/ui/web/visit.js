// What the tests share: the built site on a server, one Chromium, and a visitor to the page.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @param {string} path from the project's top */
export const pathOf = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const SITE = pathOf("build-web/site");
export const DESKTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = {
  viewport: { width: 390, height: 760 },
  deviceScaleFactor: 3,
  hasTouch: true,
  isMobile: true,
};
export const LONG_WORK = "sigma(sigma(sin(j*k); j; 1; 10000); k; 1; 10000)";
const PATIENCE_MS = 60000;

const server = spawn(pathOf("scripts/serve"), [SITE, "0"], {
  stdio: ["ignore", "pipe", "inherit"],
});
process.on("exit", () => server.kill());
export const ADDRESS = String(/http:\S+/.exec(String(await once(server.stdout, "data"))));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
});
after(async () => {
  await browser.close();
  server.kill();
});

/**
 * A fresh profile, which lasts for one test. The test fails on an uncaught error, on anything that
 * the page's policy blocks, and on a request to another host.
 * @param {import("node:test").TestContext} test
 * @param {import("playwright-core").BrowserContextOptions} device
 */
export async function profile(test, device = DESKTOP) {
  const context = await browser.newContext(device);
  context.setDefaultTimeout(PATIENCE_MS);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  /** @type {string[]} */
  const faults = [];
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
  context.on("request", (sent) => sent.url().startsWith(ADDRESS) || faults.push(sent.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return context;
}

/**
 * Waits until a check passes, and otherwise throws its last failure.
 * @param {() => Promise<void>} check
 */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) {
        throw failure;
      }
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
}

/** @type {(actual: string | null, expected: string | RegExp) => void} */
const assertText = (actual, expected) =>
  typeof expected === "string"
    ? assert.equal(actual, expected)
    : assert.match(actual ?? "", expected);

/** Uses the page, and learns what it shows as a screen reader would. */
export class Visitor {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /**
   * @param {import("playwright-core").BrowserContext} context
   * @param {string} fragment
   */
  static async to(context, fragment = "") {
    const visitor = new Visitor(await context.newPage());
    await visitor.page.goto(ADDRESS + fragment);
    await visitor.#waitForPicture();
    return visitor;
  }

  #waitForPicture() {
    return this.page.waitForFunction(() => document.querySelector("#pane")?.textContent);
  }

  async reload() {
    await this.page.reload();
    await this.#waitForPicture();
  }

  /** @param {string[]} keys */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  /**
   * @param {string} line
   * @param {string | RegExp} expected
   */
  async enter(line, expected) {
    await this.page.keyboard.type(line);
    await this.hasLine(line);
    await this.press("Enter");
    await this.hears(expected);
  }

  /** @param {string | RegExp} expected */
  hears(expected) {
    return eventually(async () => assertText(await this.page.textContent("#news"), expected));
  }

  /** @param {string} expected */
  hasLine(expected) {
    return eventually(async () => assertText(await this.page.inputValue("#line"), expected));
  }

  /** @param {RegExp} expected */
  hasInPane(expected) {
    return eventually(async () => assertText(await this.page.textContent("#pane"), expected));
  }

  /** @param {string | RegExp} expected */
  hasOnClipboard(expected) {
    return eventually(async () =>
      assertText(await this.page.evaluate(() => navigator.clipboard.readText()), expected),
    );
  }

  /** @param {string} text */
  putOnClipboard(text) {
    return this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  }
}
