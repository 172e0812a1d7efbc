// The saved state, as one text in IndexedDB. A turn is one transaction, so tabs wait for each other
// as calculators do for the lock file, and a save happens whole or not at all.

const DATABASE = "c64calc";
const STORE = "files";
const STATE = "state";

// A tab that was frozen during its turn must not freeze this one, so the wait has an end.
const PATIENCE_MS = 5000;
const PATIENCE_AFTER_TIMEOUT_MS = 200;

/** @type {Record<string, string>} */
const FAULTS = {
  QuotaExceededError: "is full",
  SecurityError: "is forbidden to this page",
  TimeoutError: "does not answer",
};

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Words to follow "the browser's storage".
 * @param {unknown} error
 */
export function faultOf(error) {
  const name = error instanceof Error ? error.name : "unknown error";
  return FAULTS[name] ?? `cannot be used (${name})`;
}

export class StateStore {
  /** @type {IDBDatabase | undefined} */
  #database;
  /** @type {IDBObjectStore | undefined} during a turn */
  #files;
  #patience = PATIENCE_MS;

  async #open() {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const database = await resultOf(request);
    database.onversionchange = () => database.close();
    return database;
  }

  /** The browser may have closed the connection, as when the user clears the site's data. */
  async #transaction() {
    try {
      if (this.#database) {
        return this.#database.transaction(STORE, "readwrite");
      }
    } catch {
      this.#database = undefined;
    }
    this.#database = await this.#open();
    return this.#database.transaction(STORE, "readwrite");
  }

  #filesOfTurn() {
    if (!this.#files) {
      throw new DOMException("no turn has begun", "InvalidStateError");
    }
    return this.#files;
  }

  async #read() {
    const files = (await this.#transaction()).objectStore(STORE);
    return { files, saved: /** @type {unknown} */ (await resultOf(files.get(STATE))) };
  }

  /** Gives the saved text, if there is one. Any other kind of value reads as an empty text. */
  async beginTurn() {
    /** @type {Promise<undefined>} */
    const timeout = new Promise((resolve) => setTimeout(resolve, this.#patience));
    const turn = await Promise.race([this.#read(), timeout]);
    this.#patience = turn ? PATIENCE_MS : PATIENCE_AFTER_TIMEOUT_MS;
    if (!turn) {
      throw new DOMException("the turn did not come", "TimeoutError");
    }
    const { files, saved } = turn;
    this.#files = files;
    return saved === undefined || typeof saved === "string" ? saved : "";
  }

  /** Copies the state to the first free name `state.damaged-N`, and gives N. */
  async setAside() {
    const files = this.#filesOfTurn();
    const names = await resultOf(files.getAllKeys());
    let number = 1;
    while (names.includes(`${STATE}.damaged-${number}`)) {
      number++;
    }
    await resultOf(files.add(await resultOf(files.get(STATE)), `${STATE}.damaged-${number}`));
    return number;
  }

  /**
   * @param {string} text
   * @returns {Promise<void>}
   */
  save(text) {
    return new Promise((resolve, reject) => {
      const files = this.#filesOfTurn();
      const { transaction } = files;
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      files.put(text, STATE);
    });
  }

  /** Commits at once, or long work after the turn would keep other tabs waiting. */
  endTurn() {
    try {
      this.#files?.transaction.commit();
    } catch {
      // It has ended already, with a save or a failure.
    }
    this.#files = undefined;
  }
}
