// The handles of a Bézier. They move its control points, and know nothing of the
// curve between them: that is the server's to draw.

/** @typedef {[number, number]} Point */

/**
 * The part of the curve's plane that fills the frame.
 * @typedef {{Left: number, Top: number, Width: number, Height: number}} View
 */

/** @typedef {{kind: string, points: Point[], view: View}} Shape */

/** @type {Record<string, Point | undefined>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class Handles {
  dragging = false;

  /** @type {Shape} */
  #shape = { kind: "", points: [], view: { Left: 0, Top: 1, Width: 1, Height: -1 } };
  #moved = false; // by the current drag
  #layer;
  #onChange;

  /**
   * @param {HTMLElement} layer is to cover the frame
   * @param {(curve: string) => void} onChange gets the curve as text
   */
  constructor(layer, onChange) {
    this.#layer = layer;
    this.#onChange = onChange;
    layer.addEventListener("pointerdown", (down) => this.#drag(down));
    layer.addEventListener("mousedown", (down) => down.preventDefault()); // which would focus the topmost handle
  }

  /** The view that the handles are placed in. It does not change in a drag. */
  get view() {
    return this.#shape.view;
  }

  /** @param {Shape} shape */
  show(shape) {
    this.#shape = shape;
    while (this.#layer.children.length > shape.points.length) this.#layer.lastElementChild?.remove();
    while (this.#layer.children.length < shape.points.length) this.#add(this.#layer.children.length);
    this.#place();
  }

  #place() {
    const { kind, points, view } = this.#shape;
    const ends = kind === "bezier" ? 1 : 0; // a cubic-bezier's ends are fixed
    this.#layer.querySelectorAll("button").forEach((button, i) => {
      const [x, y] = points[i];
      button.style.left = `${((x - view.Left) / view.Width) * 100}%`;
      button.style.top = `${((y - view.Top) / view.Height) * 100}%`;
      button.title = `${x}, ${y}`;
      button.classList.toggle("first", i === ends && i < points.length - ends);
      button.classList.toggle("last", i === points.length - 1 - ends && i > ends);
    });
  }

  /** @param {number} i */
  #add(i) {
    const button = this.#layer.appendChild(document.createElement("button"));
    button.type = "button";
    button.setAttribute("aria-label", `Control point ${i + 1}`);

    button.addEventListener("keydown", (event) => {
      const arrow = arrows[event.key];
      if (!arrow) return;
      event.preventDefault();
      const step = this.#step() * (event.shiftKey ? 10 : 1);
      const [x, y] = this.#shape.points[i];
      this.#move(i, x + arrow[0] * step, y + arrow[1] * step);
    });

    button.addEventListener("lostpointercapture", () => {
      if (!button.onpointermove) return; // a touch has left this handle for a nearer one
      this.dragging = false;
      button.onpointermove = null;
      if (this.#moved) this.#onChange(this.#text());
      this.#moved = false;
    });
  }

  /**
   * Handles may overlap, so this moves the one that is nearest to the pointer.
   * @param {PointerEvent} down
   */
  #drag(down) {
    const buttons = [...this.#layer.querySelectorAll("button")];
    const distances = buttons.map((button) => {
      const { x, y, width, height } = button.getBoundingClientRect();
      return Math.hypot(x + width / 2 - down.clientX, y + height / 2 - down.clientY);
    });
    const i = distances.lastIndexOf(Math.min(...distances));
    const [x, y] = this.#shape.points[i];
    const { view } = this.#shape;
    const side = this.#layer.clientWidth;
    /** @type {(delta: number) => number} */
    const snap = (delta) => Math.round(delta / this.#step()) * this.#step();
    this.dragging = true;
    buttons[i].setPointerCapture(down.pointerId);
    buttons[i].focus({ preventScroll: true });
    buttons[i].onpointermove = (event) => {
      const across = ((event.pageX - down.pageX) / side) * view.Width;
      const up = ((event.pageY - down.pageY) / side) * view.Height;
      this.#move(i, x + snap(across), y + snap(up));
    };
  }

  /** A power of ten near a hundredth of the frame. */
  #step() {
    return 10 ** Math.round(Math.log10(this.#shape.view.Width / 100) - 0.2);
  }

  /**
   * @param {number} i
   * @param {number} x
   * @param {number} y
   */
  #move(i, x, y) {
    const time = this.#shape.kind === "cubic-bezier" ? Math.min(Math.max(x, 0), 1) : x;
    this.#shape.points[i] = [Number(time.toFixed(10)), Number(y.toFixed(10))];
    this.#moved = this.dragging;
    this.#place();
    this.#onChange(this.#text());
  }

  #text() {
    const { kind, points } = this.#shape;
    return `${kind}(${points.map((point) => point.join(kind === "bezier" ? " " : ", ")).join(", ")})`;
  }
}
