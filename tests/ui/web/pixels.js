// What a screenshot of the page shows.
import { PNG } from "pngjs";

export const YELLOW = 0xe4e874;

// In C64 pixels.
const SCREEN = { width: 320, height: 188 };
const LARGE_BUTTONS = { left: 160, top: 67, width: 40, height: 24 };
const LARGE_LABELS = ["AC CE back /", "7 8 9 *", "4 5 6 -", "1 2 3 +", "0 . neg ="];

export class Shot {
  /** @param {import("playwright-core").Page} page */
  static async of(page) {
    const box = await page.evaluate(() => ({
      top: document.querySelector("canvas")?.getBoundingClientRect().top ?? NaN,
      ratio: devicePixelRatio,
    }));
    return new Shot(PNG.sync.read(await page.screenshot()), box.top, box.ratio);
  }

  /**
   * @param {PNG} image
   * @param {number} canvasTop in CSS pixels
   * @param {number} ratio
   */
  constructor(image, canvasTop, ratio) {
    this.image = image;
    this.ratio = ratio;

    // The C64's screen is the first thing in the border.
    const border = this.colourAt(0, Math.ceil(canvasTop * ratio) + 1);
    let first = (Math.ceil(canvasTop * ratio) + 1) * image.width;
    while (this.colourAt(first, 0) === border) {
      first++;
    }
    this.left = first % image.width;
    this.top = Math.floor(first / image.width);
    this.width = this.height = 0;
    while (this.colourAt(this.left + this.width, this.top) !== border) {
      this.width++;
    }
    while (this.colourAt(this.left, this.top + this.height) !== border) {
      this.height++;
    }
    this.pixelWidth = this.width / SCREEN.width;
    this.pixelHeight = this.height / SCREEN.height;
  }

  /** @type {(x: number, y: number) => number} */
  colourAt = (x, y) => this.image.data.readUIntBE(4 * (y * this.image.width + x), 3);

  /** @type {(x: number, y: number) => number} of a C64 pixel */
  screenColour = (x, y) =>
    this.colourAt(this.left + x * this.pixelWidth, this.top + y * this.pixelHeight);

  /** Whether each C64 pixel is a block of whole device pixels in one colour. */
  isCrisp() {
    if (!Number.isInteger(this.pixelWidth) || !Number.isInteger(this.pixelHeight)) {
      return false;
    }
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        const own = this.screenColour(
          Math.floor(x / this.pixelWidth),
          Math.floor(y / this.pixelHeight),
        );
        if (this.colourAt(this.left + x, this.top + y) !== own) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The topmost C64 pixel of this colour in each column that has one.
   * @param {number} colour
   */
  curveIn(colour) {
    const rows = [...Array(SCREEN.height).keys()];
    return [...Array(SCREEN.width).keys()]
      .map((x) => rows.findIndex((y) => this.screenColour(x, y) === colour))
      .filter((y) => y >= 0);
  }

  /** @type {(x: number, y: number) => [number, number]} from C64 pixels to CSS pixels */
  place = (x, y) => [
    (this.left + x * this.pixelWidth) / this.ratio,
    (this.top + y * this.pixelHeight) / this.ratio,
  ];

  /** @param {string} label */
  button(label) {
    const row = LARGE_LABELS.findIndex((labels) => labels.split(" ").includes(label));
    const column = LARGE_LABELS[row].split(" ").indexOf(label);
    const { left, top, width, height } = LARGE_BUTTONS;
    return this.place(left + (column + 0.5) * width, top + (row + 0.5) * height);
  }
}
