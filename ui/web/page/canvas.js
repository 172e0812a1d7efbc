// The canvas. It has a pixel for each of the device's, so nothing is blurred by scaling.

/** @param {HTMLCanvasElement} element */
function contextOf(element) {
  const context = element.getContext("2d");
  if (!context) {
    throw new Error("this browser cannot draw on a canvas");
  }
  return context;
}

export class Canvas {
  #context;
  #small = contextOf(document.createElement("canvas"));
  /** @type {ResizeObserverSize | undefined} */
  #reportedSize;

  /** @param {HTMLCanvasElement} element */
  constructor(element) {
    this.element = element;
    this.#context = contextOf(element);
  }

  /** @param {() => void} listener told of each change of size or of pixel ratio */
  watch(listener) {
    const observer = new ResizeObserver(([entry]) => {
      this.#reportedSize = entry.devicePixelContentBoxSize?.[0];
      listener();
    });
    try {
      observer.observe(this.element, { box: "device-pixel-content-box" });
    } catch {
      observer.observe(this.element);
    }
    addEventListener("resize", listener);
  }

  /**
   * Its width and height in device pixels, and the pixel ratio. Only the browser knows how it
   * rounds, but Safari does not tell, and an emulated device tells wrongly.
   * @returns {[number, number, number]}
   */
  room() {
    const box = this.element.getBoundingClientRect();
    /** @type {(length: number, reported?: number) => number} */
    const pixels = (length, reported = NaN) => {
      const estimate = Math.round(length * devicePixelRatio);
      return Math.abs(reported - estimate) <= 1 ? reported : estimate;
    };
    return [
      pixels(box.width, this.#reportedSize?.inlineSize),
      pixels(box.height, this.#reportedSize?.blockSize),
      devicePixelRatio,
    ];
  }

  /**
   * @param {MouseEvent} event
   * @returns {[number, number]} in the canvas's pixels
   */
  placeOf(event) {
    const box = this.element.getBoundingClientRect();
    return [
      Math.floor(((event.clientX - box.left) * this.element.width) / box.width),
      Math.floor(((event.clientY - box.top) * this.element.height) / box.height),
    ];
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {number} colour as 0xRRGGBB
   */
  clear(width, height, colour) {
    if (this.element.width !== width || this.element.height !== height) {
      this.element.width = width;
      this.element.height = height;
    }
    this.#context.fillStyle = `#${colour.toString(16).padStart(6, "0")}`;
    this.#context.fillRect(0, 0, width, height);
  }

  /**
   * @param {ImageData} image
   * @param {[number, number, number, number]} box its left, top, width and height
   */
  paint(image, ...box) {
    const small = this.#small.canvas;
    small.width = Math.max(small.width, image.width);
    small.height = Math.max(small.height, image.height);
    this.#small.putImageData(image, 0, 0);
    this.#context.imageSmoothingEnabled = false;
    this.#context.drawImage(small, 0, 0, image.width, image.height, ...box);
  }
}
