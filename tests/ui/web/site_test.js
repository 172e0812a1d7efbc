// The files, links to the page, and its picture.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Shot, YELLOW } from "./pixels.js";
import { ADDRESS, PHONE, SITE, Visitor, eventually, profile } from "./visit.js";

test("the site is under 400 KB gzipped", (t) => {
  const names = readdirSync(SITE);
  const size = names.reduce(
    (sum, name) => sum + gzipSync(readFileSync(`${SITE}/${name}`)).length,
    0,
  );
  t.diagnostic(`${size} bytes`);
  assert.ok(names.includes("c64calc.wasm") && size < 400000);
});

test("once loaded, it needs no network", async (t) => {
  const context = await profile(t);
  const visitor = await Visitor.to(context);
  await context.setOffline(true);
  await visitor.enter("2^64", "1.84467441E+19");
});

test("a download that is no program is reported", async (t) => {
  const context = await profile(t);
  await context.route("**/c64calc.wasm", (route) => route.fulfill({ body: "<html>" }));
  const page = await context.newPage();
  await page.goto(ADDRESS);
  await eventually(async () =>
    assert.match(await page.getByRole("alert").innerText(), /^c64calc cannot run: /),
  );
});

test("a link's formula is put in the line, and not run", async (t) => {
  const visitor = await Visitor.to(await profile(t), "#width%20=%205=");
  await visitor.hasLine("width = 5=");
  await visitor.press("Escape");
  await visitor.enter("width", /width/);
  await visitor.page.goto(`${ADDRESS}#200+10%`);
  await visitor.hasLine("200+10%");
  await visitor.press("Enter");
  await visitor.hears("220");
  await visitor.page.goto(`${ADDRESS}#1%0A2`);
  await visitor.hears(/not one line of text/);
  await visitor.hasLine("");
});

test("Link copies a link that brings the formula back", async (t) => {
  const context = await profile(t);
  const visitor = await Visitor.to(context);
  await visitor.enter("(π - π)*2 + 7 # 100%", "7");
  await visitor.page.click("#link");
  await visitor.hasOnClipboard(/#[\w%.-]+$/);
  const link = await visitor.page.evaluate(() => navigator.clipboard.readText());
  await (await Visitor.to(context, new URL(link).hash)).hasLine("(π - π)*2 + 7 # 100%");
});

test("users' text stays text", async (t) => {
  const markup = "1 # <img src=x><b>%s%n</b>";
  const visitor = await Visitor.to(await profile(t), `#${encodeURIComponent(markup)}`);
  await visitor.hasLine(markup);
  await visitor.page.click("#link");
  await visitor.hears(`Copied a link to ${markup}`);
  assert.equal(await visitor.page.locator("img, b").count(), 0);
});

test("it plots", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("plot(x^2-2; -3; 3)", "plot");
  await eventually(async () => {
    const curve = (await Shot.of(visitor.page)).curveIn(YELLOW);
    const middle = curve[curve.length >> 1];
    assert.ok(
      curve.length > 250 && middle - curve[0] > 80 && middle - curve[curve.length - 1] > 80,
    );
  });
  await visitor.press("ArrowRight", "ArrowRight", "/", "Enter");
  await visitor.hears(/^-?1\.41421356$/);
});

for (const [width, height, deviceScaleFactor] of [
  [1366, 768, 1],
  [1093, 615, 1.25],
  [412, 790, 2.625],
  [360, 640, 2],
  [844, 390, 3],
]) {
  test(`it fits ${width} by ${height}, and is crisp at ratio ${deviceScaleFactor}`, async (t) => {
    const device = { viewport: { width, height }, deviceScaleFactor, hasTouch: true };
    const { page } = await Visitor.to(await profile(t, device));
    const shot = await Shot.of(page);
    assert.ok(shot.isCrisp());
    assert.ok(shot.width / deviceScaleFactor >= 320);
    const link = await page.locator("#link").boundingBox();
    assert.ok(link && link.x + link.width <= width);
  });
}

test("on a phone a small button is 32 pixels high, and turning it loses nothing", async (t) => {
  const visitor = await Visitor.to(await profile(t, PHONE), "#1+2");
  assert.equal((16 * (await Shot.of(visitor.page)).pixelHeight) / PHONE.deviceScaleFactor, 32);
  await visitor.page.setViewportSize({ width: 760, height: 390 });
  await eventually(async () => {
    const shot = await Shot.of(visitor.page);
    assert.ok(shot.isCrisp() && shot.pixelHeight === shot.pixelWidth);
  });
  await visitor.hasLine("1+2");
});
