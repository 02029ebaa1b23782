// A group of texts to copy. It shows the chosen one, so that nobody copies blind.

/** @typedef {{exports: Record<string, string | undefined>, notes: Record<string, string | undefined>}} Texts */

export class CopyGroup {
  /** @type {Texts | undefined} */
  #texts;
  #box;
  #text;
  #button;
  #note;

  /**
   * @param {HTMLElement} box
   * @param {() => Promise<void>} answered waits for the texts of the latest change
   */
  constructor(box, answered) {
    this.#box = box;
    this.#text = /** @type {HTMLTextAreaElement} */ (box.querySelector("textarea"));
    this.#button = /** @type {HTMLButtonElement} */ (box.querySelector(".copy"));
    this.#note = /** @type {HTMLElement} */ (box.querySelector(".note"));
    box.querySelector("[role=radiogroup]")?.addEventListener("input", (event) => {
      event.stopPropagation();
      this.show(this.#texts);
    });
    this.#button.addEventListener("click", () => answered().then(() => this.#copy()));
  }

  /** @param {Texts | undefined} texts are undefined while a field has a fault */
  show(texts) {
    const chosen = /** @type {HTMLInputElement} */ (this.#box.querySelector("[type=radio]:checked")).value;
    this.#texts = texts;
    this.#text.value = texts?.exports[chosen] ?? "";
    this.#text.disabled = !this.#text.value;
    this.#button.ariaDisabled = String(this.#text.disabled); // it still takes a click, for an answer that is on its way
    this.#button.textContent = "Copy";
    // Without a text, the note is the reason, and stands in its place.
    const note = texts?.notes[chosen] ?? "";
    this.#text.placeholder = note;
    const { length } = this.#text.value;
    const size = length > 2000 ? ` ${length.toLocaleString("en")} characters.` : "";
    this.#note.textContent = length > 0 ? note + size : "";
  }

  async #copy() {
    if (!this.#text.value) return;
    try {
      await navigator.clipboard.writeText(this.#text.value);
      this.#button.textContent = "Copied";
    } catch {
      this.#text.select(); // the clipboard is closed to pages that are not on localhost
      this.#button.textContent = "Selected";
      this.#note.textContent = "The browser keeps the clipboard closed. Copy the selected text.";
    }
  }
}
