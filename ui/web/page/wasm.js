// Loads c64calc.wasm, passes texts in and out, and lets its C wait for promises.

/**
 * The functions of ../exports.c. A text is an address, and for some then its length.
 * @typedef {object} Functions
 * @property {(width: number, height: number, pixelRatio: number) => void} resize
 * @property {(name: number) => number} takes_key
 * @property {(x: number, y: number) => number} is_on_line
 * @property {() => number} formula
 * @property {() => number} open
 * @property {() => number} draw
 * @property {() => void} release
 * @property {() => void} refresh
 * @property {(name: number) => void} key
 * @property {(act: number, x: number, y: number, isFinger: boolean) => void} point
 * @property {(text: number, length: number) => void} paste
 * @property {(formula: number, length: number) => void} follow_link
 * @property {(message: number, length: number, isComplaint: boolean) => void} say
 */

/**
 * What the C library and Asyncify add.
 * @typedef {object} Runtime
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(size: number) => number} malloc
 * @property {(address: number) => void} free
 * @property {(stack: number) => void} asyncify_start_unwind
 * @property {() => void} asyncify_stop_unwind
 * @property {(stack: number) => void} asyncify_start_rewind
 * @property {() => void} asyncify_stop_rewind
 */

/** @typedef {Record<string, (...args: number[]) => void>} Imports */
/** @typedef {Record<string, (...args: number[]) => Promise<number>>} WaitingImports */

const SAVED_STACK_SIZE = 1 << 20;
const WASI = { success: 0, badDescriptor: 8, realTimeClock: 0 };

export class Wasm {
  /** @type {Functions & Runtime} */
  c = /** @type {never} */ (undefined); // until load() is done

  /** @type {Promise<number> | undefined} what C has unwound its stack to wait for */
  #awaited;
  /** @type {number | undefined} its result, while C rewinds its stack */
  #result;
  #savedStack = 0;

  /**
   * @param {Imports} browser
   * @param {WaitingImports} waiting
   */
  async load(browser, waiting) {
    const response = await fetch(new URL("c64calc.wasm", import.meta.url));
    if (!response.ok) {
      throw new Error(`c64calc.wasm: HTTP status ${response.status}`);
    }
    // The streaming form would need the host to know the file's type.
    const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), {
      browser,
      waiting: Object.fromEntries(
        Object.entries(waiting).map(([name, start]) => [name, this.#suspending(start)]),
      ),
      wasi_snapshot_preview1: this.#system(),
    });
    this.c = /** @type {Functions & Runtime} */ (instance.exports);
    this.c._initialize();
    this.#savedStack = this.c.malloc(SAVED_STACK_SIZE);
  }

  /** There is a clock, and no file. */
  #system() {
    /** @type {WebAssembly.ModuleImports} */
    const calls = {
      /** @type {(clock: number, precision: bigint, time: number) => number} */
      clock_time_get: (clock, _precision, time) => {
        const milliseconds = clock === WASI.realTimeClock ? Date.now() : performance.now();
        new DataView(this.c.memory.buffer).setBigUint64(
          time,
          BigInt(Math.floor(milliseconds * 1e6)),
          true,
        );
        return WASI.success;
      },
      /** @param {number} status */
      proc_exit: (status) => {
        throw new Error(`exit status ${status}`);
      },
    };
    return new Proxy(calls, {
      get: (known, name) => known[String(name)] ?? (() => WASI.badDescriptor),
    });
  }

  /** @param {WaitingImports[string]} start */
  #suspending(start) {
    return (/** @type {number[]} */ ...args) => {
      const result = this.#result;
      if (result !== undefined) {
        this.#result = undefined;
        this.c.asyncify_stop_rewind();
        return result;
      }
      this.#awaited = start(...args);
      // Asyncify's header: where its free room starts, and where that ends.
      this.setWord(this.#savedStack, this.#savedStack + 8);
      this.setWord(this.#savedStack + 4, this.#savedStack + SAVED_STACK_SIZE);
      this.c.asyncify_start_unwind(this.#savedStack);
      return 0;
    };
  }

  /**
   * Runs a C function that may wait, by calling it again after each wait. One at a time.
   * @template T
   * @param {() => T} call
   */
  async finish(call) {
    let value = call();
    while (this.#awaited) {
      const awaited = this.#awaited;
      this.#awaited = undefined;
      this.c.asyncify_stop_unwind();
      this.#result = await awaited;
      this.c.asyncify_start_rewind(this.#savedStack);
      value = call();
    }
    return value;
  }

  /**
   * @param {number} address
   * @param {number} value
   */
  setWord(address, value) {
    new DataView(this.c.memory.buffer).setUint32(address, value, true);
  }

  /** @param {number} address of a C string */
  textAt(address) {
    const bytes = new Uint8Array(this.c.memory.buffer, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  /**
   * Copies a text into memory from malloc(), with a zero after it.
   * @param {string} text
   */
  store(text) {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const address = this.c.malloc(bytes.length);
    if (address === 0) {
      throw new Error("out of memory");
    }
    new Uint8Array(this.c.memory.buffer).set(bytes, address);
    return { address, length: bytes.length - 1 };
  }
}
