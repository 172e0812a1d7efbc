// The saved state in the browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ADDRESS, LONG_WORK, Visitor, eventually, pathOf, profile } from "./visit.js";

/**
 * Reads a record of the page's database, after writing it if a text is given.
 * @param {Visitor} visitor
 * @param {string} name
 * @param {string} [text]
 * @returns {Promise<string>}
 */
function record({ page }, name, text) {
  return page.evaluate(
    ({ name, text }) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("c64calc");
        opening.onsuccess = () => {
          const files = opening.result.transaction("files", "readwrite").objectStore("files");
          if (text !== undefined) {
            files.put(text, name);
          }
          const reading = files.get(name);
          files.transaction.oncomplete = () => resolve(reading.result);
          opening.result.close();
        };
      }),
    { name, text },
  );
}

test("variables, functions, modes, the tape and the history outlast a reload", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("rate = 2.5", /2\.5/);
  await visitor.enter("f(x) = rate*x", /./);
  await visitor.enter("fix 2 1/8", /^0\.13\b/);
  assert.match(await record(visitor, "state"), /^c64calc state 3\n.*\nvariable rate .*\nend\n$/s);
  await visitor.reload();
  await visitor.hasInPane(/1\/8= +0\.13/);
  await visitor.press("ArrowUp");
  await visitor.hasLine("fix 2 1/8");
  await visitor.press("Escape");
  await visitor.enter("f(4)", "10.00");
});

test("it opens what a terminal has saved", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  const saved = readFileSync(pathOf("tests/ui/state/written-by-74145c8"), "utf8");
  const tape = saved.split("\n").filter((line) => line.startsWith("tape "));
  await record(visitor, "state", saved);
  await visitor.reload();
  const pane = String(await visitor.page.textContent("#pane"));
  assert.ok(pane.includes(tape[tape.length - 1].split("\t")[2]), pane);
  assert.equal(await record(visitor, "state.damaged-1"), undefined);
});

test("two tabs that save at once lose nothing", async (t) => {
  const context = await profile(t);
  const tabs = [await Visitor.to(context), await Visitor.to(context)];
  await Promise.all(tabs.map(({ page }, i) => page.keyboard.type(`${10 ** i} m+\n`.repeat(9))));
  await Promise.all(tabs.map((tab, i) => tab.enter(`${i + 70}`, `${i + 70}`)));
  await tabs[0].enter("mr", "99");
});

test("long work in one tab does not hold up another", async (t) => {
  const context = await profile(t);
  const [busy, other] = [await Visitor.to(context), await Visitor.to(context)];
  await busy.enter(LONG_WORK, /^Working/);
  await other.enter("kept = 12", /12/);
  await busy.press("Escape");
  await busy.hears(/BREAK/);
  await busy.press("Escape");
  await busy.enter("kept", "12");
});

test("a damaged state is kept aside, and what can be read is used", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  await visitor.enter("kept = 12", /12/);
  const cut = (await record(visitor, "state")).slice(0, -"end\n".length);
  for (const [index, damaged] of [cut, ""].entries()) {
    await record(visitor, "state", damaged);
    await visitor.reload();
    await visitor.hears(new RegExp(`was damaged.* state\\.damaged-${index + 1}`));
    assert.equal(await record(visitor, `state.damaged-${index + 1}`), damaged);
    await visitor.enter("kept*2", damaged === cut ? "24" : /kept/);
  }
});

test("a newer version's state is left alone", async (t) => {
  const visitor = await Visitor.to(await profile(t));
  const newer = "c64calc state 99\nend\n";
  await record(visitor, "state", newer);
  await visitor.reload();
  await visitor.hears(/Not saving: .*newer c64calc/);
  await visitor.enter("6*7", "42. Not saved");
  assert.equal(await record(visitor, "state"), newer);
});

test("a full storage is reported, and nothing is lost once there is room", async (t) => {
  const context = await profile(t);
  const session = await context.newCDPSession(await context.newPage());
  const { origin } = new URL(ADDRESS);
  const visitor = await Visitor.to(context);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await visitor.enter("kept = 12", /Not saving: the browser's storage is full/);
  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await visitor.enter("kept+1", "13");
  await visitor.reload();
  await visitor.enter("kept*2", "24");
});

test("a tab that never ends its turn is reported, and nothing is lost when it goes", async (t) => {
  const context = await profile(t);
  const [visitor, stuck] = [await Visitor.to(context), await Visitor.to(context)];
  await stuck.page.evaluate(
    () =>
      new Promise((hasBegun) => {
        const opening = indexedDB.open("c64calc");
        opening.onsuccess = () => {
          const files = opening.result.transaction("files", "readwrite").objectStore("files");
          const keepReading = () => {
            files.count().onsuccess = () => hasBegun(keepReading());
          };
          keepReading();
        };
      }),
  );
  await visitor.press("Enter");
  await visitor.hears(/storage does not answer/);
  await visitor.enter("kept = 12", "12. Not saved");
  await stuck.page.close();
  await visitor.enter("kept+1", "13");
  await visitor.reload();
  await visitor.enter("kept*2", "24");
});

test("a forbidden storage is reported, and the calculator works on", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException("denied", "SecurityError");
    };
  });
  const visitor = await Visitor.to(context);
  await visitor.hears(/Not saving: the browser's storage is forbidden/);
  await visitor.enter("kept = 12", "12. Not saved");
  await visitor.enter("kept*2", "24. Not saved");
});

test("after the site's data is cleared, an open page saves again", async (t) => {
  const context = await profile(t);
  const visitor = await Visitor.to(context);
  await visitor.enter("kept = 12", /12/);
  const session = await context.newCDPSession(visitor.page);
  const { origin } = new URL(ADDRESS);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "indexeddb" });
  await visitor.enter("kept+1", "13");
  await eventually(async () => assert.match(await record(visitor, "state"), /variable kept /));
});
