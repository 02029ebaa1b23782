// The sliders of a spring. They change its parameters, and know nothing of its
// physics: that is the server's.

/** @typedef {{key: string, value: number}} Parameter */
/** @typedef {{spring: Parameter[], clamp: boolean}} Spring */

/**
 * A range that covers the springs of real interfaces. A parameter at its
 * `implied` value is left out of the text.
 * @typedef {{min: number, max: number, step: number, unit?: string, implied?: number}} Scale
 */

const force = { min: 10, max: 1000, step: 5 };
const brake = { min: 1, max: 100, step: 1 };
const time = { min: 0.1, max: 3, step: 0.05, unit: "s" };

/** @type {Record<string, Scale>} */
const scales = {
  stiffness: force,
  tension: force,
  damping: brake,
  friction: brake,
  duration: time,
  "visual-duration": time,
  response: time,
  bounce: { min: -0.9, max: 0.9, step: 0.01 },
  mass: { min: 0.1, max: 5, step: 0.1, implied: 1 },
  velocity: { min: -30, max: 30, step: 1, implied: 0 },
};

/** @type {(parameter: Parameter) => string} */
const amount = ({ key, value }) => `${value}${scales[key].unit ?? ""}`;

export class Sliders {
  dragging = false;

  /** @type {Parameter[]} */
  #parameters = [];
  #clamp = false; // which has no slider
  #box;
  #onChange;

  /**
   * @param {HTMLElement} box
   * @param {(curve: string) => void} onChange gets the curve as text
   */
  constructor(box, onChange) {
    this.#box = box;
    this.#onChange = onChange;
  }

  /** @param {Spring} answer has no parameters for any curve but a spring */
  show({ spring: parameters, clamp }) {
    // A slider that stays keeps the focus.
    if (parameters.map((p) => p.key).join() !== this.#parameters.map((p) => p.key).join()) {
      this.#box.replaceChildren(...parameters.map(({ key }, i) => this.#row(key, i)));
    }
    this.#parameters = parameters;
    this.#clamp = clamp;
    this.#box.querySelectorAll("input").forEach((slider, i) => {
      const { key, value } = parameters[i];
      const { min, max, step } = scales[key];
      if (slider !== document.activeElement) {
        // A range grows by whole steps to hold a value that was typed.
        const lowest = min - Math.ceil(Math.max(min - value, 0) / step) * step;
        Object.assign(slider, { min: lowest.toFixed(2), max: Math.max(max, value), step });
      }
      slider.valueAsNumber = value;
    });
    this.#label();
  }

  #label() {
    this.#box.querySelectorAll("samp").forEach((number, i) => {
      number.textContent = amount(this.#parameters[i]);
    });
  }

  /**
   * @param {string} key
   * @param {number} i
   */
  #row(key, i) {
    const row = document.createElement("label");
    const slider = Object.assign(document.createElement("input"), { type: "range", ariaLabel: key });
    row.append(key, document.createElement("samp"), slider);
    for (const type of ["input", "change"]) {
      slider.addEventListener(type, (event) => {
        event.stopPropagation();
        this.dragging = type === "input";
        this.#parameters[i].value = slider.valueAsNumber;
        this.#label();
        this.#onChange(this.#text());
      });
    }
    // A drag that ends where it began has no change event.
    for (const type of ["pointerup", "pointercancel"]) {
      slider.addEventListener(type, () => {
        if (this.dragging) slider.dispatchEvent(new Event("change"));
      });
    }
    return row;
  }

  #text() {
    const said = this.#parameters.filter(({ key, value }) => value !== scales[key].implied);
    const parts = said.map((p) => `${p.key} ${amount(p)}`);
    if (this.#clamp) parts.push("clamp");
    return `spring(${parts.join(", ")})`;
  }
}
