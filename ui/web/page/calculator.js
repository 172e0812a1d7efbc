// The calculator as the rest of the page sees it. C does one thing at a time and may wait in the
// middle of it, so input queues up here. This file also supplies the functions of ../browser.h.
import { copyText } from "./clipboard.js";
import { StateStore, faultOf } from "./storage.js";
import { Wasm } from "./wasm.js";

/**
 * @typedef {object} Description what the picture shows
 * @property {string} line
 * @property {number} cursor in the line
 * @property {string} news for a screen reader to say
 * @property {string} pane
 * @property {boolean} isSettled false during long work, or while input waits
 */

/**
 * @typedef {object} Output
 * @property {import("./canvas.js").Canvas} canvas
 * @property {(description: Description) => void} describe
 * @property {(error: unknown) => void} fail
 */

/**
 * @typedef {object} Traits of a job in the queue
 * @property {boolean} [isMove] of the pointer; only the last of several counts
 * @property {boolean} [stopsWork]
 */

/** MouseAct of ui/session/input_events.h. */
export const Act = { move: 0, press: 1, release: 2, wheelUp: 3, wheelDown: 4 };

/** Unlike a timer, a message is not held back in a hidden tab. */
function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/** Browsers paint and deliver input once a frame, but a hidden tab has no frames. */
async function letBrowserCatchUp() {
  const LONGEST_FRAME_MS = 20;
  if (!document.hidden) {
    await new Promise((resolve) => {
      requestAnimationFrame(resolve);
      setTimeout(resolve, LONGEST_FRAME_MS);
    });
  }
  await nextTask();
}

export class Calculator {
  #wasm = new Wasm();
  #store = new StateStore();
  #output;
  /** @type {(Traits & {run: () => Promise<unknown>})[]} */
  #queue = [];
  #isOpen = false;
  #isBusy = true;
  #isWorkingLong = false;
  #releaseTimer = 0;

  /** @param {Output} output */
  constructor(output) {
    this.#output = output;
  }

  /** Input that comes before this is done is kept. */
  async open() {
    const wasm = this.#wasm;
    await wasm.load(this.#imports(), this.#waitingImports());
    wasm.c.resize(...this.#output.canvas.room());
    const problem = await wasm.finish(wasm.c.open);
    if (problem !== 0) {
      throw new Error(wasm.textAt(problem));
    }
    this.#isOpen = true;
    wasm.c.resize(...this.#output.canvas.room());
    await this.#work();
  }

  /** @returns {import("./wasm.js").Imports} */
  #imports() {
    const wasm = this.#wasm;
    const { canvas, describe } = this.#output;
    return {
      clear: (width, height, colour) => canvas.clear(width, height, colour),
      paint: (address, columns, rows, left, top, width, height) => {
        const pixels = new Uint8ClampedArray(wasm.c.memory.buffer, address, 4 * columns * rows);
        canvas.paint(new ImageData(pixels, columns, rows), left, top, width, height);
      },
      describe: (lineAddress, afterCursor, news, pane) => {
        const line = wasm.textAt(lineAddress);
        describe({
          line,
          cursor: line.length - wasm.textAt(afterCursor).length,
          news: wasm.textAt(news),
          pane: wasm.textAt(pane),
          isSettled: !this.#isBusy,
        });
      },
      end_turn: () => this.#store.endTurn(),
    };
  }

  /** @returns {import("./wasm.js").WaitingImports} */
  #waitingImports() {
    const wasm = this.#wasm;
    /** @param {Promise<unknown>} access */
    const fault = (access) =>
      access.then(
        () => 0,
        (error) => wasm.store(faultOf(error)).address,
      );
    return {
      pause: async () => Number(await this.#pause()),
      copy: async (text) => Number(await copyText(wasm.textAt(text))),
      begin_turn: (textPlace, lengthPlace) =>
        fault(
          this.#store.beginTurn().then((saved) => {
            if (saved !== undefined) {
              const { address, length } = wasm.store(saved);
              wasm.setWord(textPlace, address);
              wasm.setWord(lengthPlace, length);
            }
          }),
        ),
      set_aside: (place) => fault(this.#store.setAside().then((n) => wasm.setWord(place, n))),
      save: (text) => fault(this.#store.save(wasm.textAt(text))),
    };
  }

  /** Says whether long work is to go on. As in a shell, stopping drops what was typed ahead. */
  async #pause() {
    this.#isWorkingLong = true;
    await letBrowserCatchUp();
    const stop = this.#queue.findIndex((job) => job.stopsWork);
    this.#queue.splice(0, stop + 1);
    return stop < 0;
  }

  /** Empties the queue, and draws. After a failure it stays busy, so nothing more runs. */
  async #work() {
    this.#isBusy = true;
    clearTimeout(this.#releaseTimer);
    for (let job; (job = this.#queue.shift());) {
      await job.run();
      this.#isWorkingLong = false;
    }
    this.#isBusy = false;
    const patience = this.#wasm.c.draw();
    if (patience >= 0) {
      this.#releaseTimer = window.setTimeout(() => this.#call((c) => c.release()), patience);
    }
  }

  /**
   * @param {() => Promise<unknown>} run
   * @param {Traits} traits
   */
  #enqueue(run, traits) {
    if (traits.isMove && this.#queue.at(-1)?.isMove) {
      this.#queue.pop();
    }
    this.#queue.push({ run, ...traits });
    if (!this.#isBusy) {
      this.#isBusy = true;
      queueMicrotask(() => this.#work().catch(this.#output.fail));
    }
  }

  /**
   * @param {(c: import("./wasm.js").Functions) => void} call
   * @param {Traits} traits
   */
  #call(call, traits = {}) {
    this.#enqueue(() => this.#wasm.finish(() => call(this.#wasm.c)), traits);
  }

  /**
   * @param {string} text
   * @param {(c: import("./wasm.js").Functions, address: number, length: number) => void} call
   * @param {Traits} traits
   */
  #callWith(text, call, traits = {}) {
    const wasm = this.#wasm;
    this.#enqueue(async () => {
      const { address, length } = wasm.store(text);
      await wasm.finish(() => call(wasm.c, address, length));
      wasm.c.free(address);
    }, traits);
  }

  /** Stops long work, and says whether there is any. */
  stop() {
    if (this.#isWorkingLong) {
      this.#call(() => {}, { stopsWork: true });
    }
    return this.#isWorkingLong;
  }

  /** @param {string} name as ../keymap.h has it */
  takesKey(name) {
    if (!this.#isOpen) {
      return !name.startsWith("Ctrl-");
    }
    const { address } = this.#wasm.store(name);
    const isTaken = this.#wasm.c.takes_key(address) !== 0;
    this.#wasm.c.free(address);
    return isTaken;
  }

  /**
   * @param {number} x in device pixels
   * @param {number} y
   */
  isOnLine(x, y) {
    return this.#isOpen && this.#wasm.c.is_on_line(x, y) !== 0;
  }

  /** The line, or if that is empty the last one entered. */
  formula() {
    return this.#isOpen ? this.#wasm.textAt(this.#wasm.c.formula()) : "";
  }

  resize() {
    if (this.#isOpen) {
      this.#wasm.c.resize(...this.#output.canvas.room());
      this.#call(() => {});
    }
  }

  /** Takes up what other tabs have saved. */
  refresh() {
    this.#call((c) => c.refresh());
  }

  /** @param {string} name as ../keymap.h has it */
  key(name) {
    const stopsWork = name === "Escape" || name === "Ctrl-c";
    this.#callWith(name, (c, address) => c.key(address), { stopsWork });
  }

  /**
   * @param {number} act one of Act
   * @param {number} x in device pixels
   * @param {number} y
   * @param {boolean} isFinger
   */
  point(act, x, y, isFinger) {
    this.#call((c) => c.point(act, x, y, isFinger), { isMove: act === Act.move });
  }

  /** @param {string} text */
  paste(text) {
    this.#callWith(text, (c, address, length) => c.paste(address, length));
  }

  /** @param {string} formula */
  followLink(formula) {
    this.#callWith(formula, (c, address, length) => c.follow_link(address, length));
  }

  /**
   * @param {string} message
   * @param {boolean} isComplaint
   */
  say(message, isComplaint) {
    this.#callWith(message, (c, address, length) => c.say(address, length, isComplaint));
  }
}
