// The form is the state. It is copied into the link and sent to the server, whose
// answer has everything that the page shows.

import { newCard, newTile } from "./choices.js";
import { CopyGroup } from "./copy.js";
import { Handles } from "./handles.js";
import { play, sample } from "./motion.js";
import { Sliders } from "./spring.js";
import { canUndo, endStep, save } from "./steps.js";

/**
 * @typedef {import("./handles.js").Shape & import("./spring.js").Spring & import("./copy.js").Texts & {
 *   stage: string, prefix: string, timings: string[], durations: number[], warnings: string[]
 * }} Answer
 * @typedef {{field: string, error: string}} Fault
 * @typedef {import("./choices.js").Choice} Choice
 * @typedef {{cards: import("./choices.js").Card[], input: Choice[], presets: Choice[]}} Catalog
 */

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
/** @type {(selector: string) => HTMLInputElement} */
const input = (selector) => /** @type {HTMLInputElement} */ (find(selector));
/** @type {(selector: string) => HTMLInputElement[]} */
const all = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

const form = /** @type {HTMLFormElement} */ (find("form"));
const linked = all("form [name]:not([type=radio])"); // the fields that a link holds
const curve = input("#curve");
const compare = input("[name=compare]");
const name = input("[name=name]");
const seconds = input("[name=seconds]");
const slider = input("#construction");
const constructing = input("#constructing");
const handles = new Handles(find("#handles"), adjust);
const sliders = new Sliders(find("#spring"), adjust);
const groups = all(".export").map((box) => new CopyGroup(box, () => pending));
const dragging = () => handles.dragging || sliders.dragging;

let asked = 0; // the number of the latest request
let shown = 0; // and of the latest answer
let pending = Promise.resolve();
let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
/** @type {Answer | undefined} */
let current;
let prefix = ""; // of the latest answer that had a plot
let adjusted = ""; // the curve as a handle or a slider last wrote it
let offered = ""; // the JSON of the catalog
let retry = 0;
/** @type {Map<string, string>} the project's curves by their names */
let named = new Map();
/** @type {Set<string>} those names, and the ones that a preset has too */
let projectNames = new Set();

const unfold = () => find("#more").toggleAttribute("open", true);

// State

function state() {
  const fields = new URLSearchParams();
  for (const field of linked) {
    const matters = field.type === "checkbox" ? field.checked : field.value !== (field.defaultValue ?? "");
    if (field === curve || (matters && !field.disabled)) fields.set(field.name, field.value);
  }
  if (constructing.checked) fields.set("construction", slider.value);
  return fields;
}

/** @param {string} text is from a handle or a slider */
function adjust(text) {
  adjusted = prefix + text;
  curve.value = adjusted;
  update("adjust");
}

function openLink() {
  const link = location.hash.slice(1);
  // Without a "=" it is just a curve, as in cubic-bezier.com's #.19,1.28,.44,1.28.
  const fields = new URLSearchParams(link === "" || link.includes("=") ? link : `curve=${link}`);
  for (const field of linked) {
    if (field.type === "checkbox") field.checked = fields.has(field.name);
    else field.value = fields.get(field.name) ?? field.defaultValue ?? "";
  }
  constructing.checked = fields.has("construction");
  slider.value = fields.get("construction") ?? slider.defaultValue;
  if (all("#more [name]").some((field) => fields.has(field.name))) unfold();
  update("");
}

/**
 * @param {string} step see steps.js
 * @param {boolean} settled is false in mid-drag, when browsers would throttle the link
 */
function update(step, settled = !dragging()) {
  for (const field of all("[name=detail], [name=spacing]")) field.disabled = input("[name=style]").value === "line";
  find("#t").textContent = `t = ${slider.valueAsNumber.toFixed(2)}`;
  if (settled) save(state(), step);
  input("#undo").disabled = !canUndo();
  redraw();
}

function redraw() {
  for (const button of all(".picker button")) button.ariaPressed = String(button.value === curve.value);
  for (const card of all("#cards input")) card.checked = card.value === curve.value;
  const fields = state();
  fields.set("compare", named.get(compare.value.trim()) ?? compare.value);
  // A frame that was fitted anew would move the point away from the pointer.
  if (handles.dragging) fields.set("view", JSON.stringify(handles.view));
  pending = ask(fields, ++asked);
}

/**
 * @param {URLSearchParams} fields
 * @param {number} number
 */
async function ask(fields, number) {
  /** @type {Answer | Fault} */
  const answer = await fetch("api/plot", { method: "POST", body: fields })
    .then((response) => response.json())
    .catch(() => {
      clearTimeout(retry);
      retry = setTimeout(() => loadCatalog().then(redraw), 1000);
      return { field: "curve", error: "No answer. The editor goes on once shadowplot serve is running." };
    });
  if (number < shown) return; // a newer answer came first
  shown = number;
  current = "stage" in answer ? answer : undefined;
  showFault("error" in answer ? answer : undefined);
  for (const group of groups) group.show(current);
  if (!current) return;
  prefix = current.prefix;
  showPlot(current);
  showGhost(current);
  showMotion();
  if (number !== asked || dragging()) return;
  handles.show(current);
  sliders.show(current);
}

// Showing an answer

/** @param {Fault | undefined} fault */
function showFault(fault) {
  for (const note of all(".error")) note.textContent = "";
  for (const field of linked) field.ariaInvalid = String(field.name === fault?.field);
  if (fault) (document.getElementById(`${fault.field}-error`) ?? find("#option-error")).textContent = fault.error;
  if (find("#more [aria-invalid=true]")) unfold();
  find("#stage").classList.toggle("stale", !current);
  // Those of an earlier curve must not overwrite what has been typed since.
  find("#handles").inert = find("#spring").inert = !current && curve.value !== adjusted;
}

/** @param {Answer} answer */
function showPlot(answer) {
  const before = handles.dragging ? find(".grid").style.marginBlock : "";
  find("#plot").innerHTML = answer.stage;
  find("#notes").textContent = answer.warnings.join("; ");
  // Headroom keeps the frame still for all but a large overshoot, and in a drag for that too.
  const frame = find(".grid");
  const { marginTop, marginBottom } = getComputedStyle(frame);
  frame.style.marginBlock = before || `max(var(--headroom), ${marginTop}) max(var(--headroom), ${marginBottom})`;
  coverFrame();
}

/**
 * Draws the curve to compare with, if the frame shows progress against time.
 * @param {Answer} answer
 */
function showGhost({ view, timings, durations }) {
  const isUnitSquare = view.Left === 0 && view.Top === 1 && view.Width === 1 && view.Height === -1;
  const values = isUnitSquare && !input("[name=velocity]").checked ? sample(timings[1]) : [];
  const width = durations[0] && durations[1] ? durations[1] / durations[0] : 1;
  const points = values.map((y, i) => `${(i / (values.length - 1)) * width},${1 - y}`);
  find("#ghost polyline").setAttribute("points", points.join(" "));
}

function coverFrame() {
  const inside = document.querySelector(".grid > *")?.getBoundingClientRect();
  if (!inside) return;
  const canvas = find("#canvas").getBoundingClientRect();
  const box = { left: inside.x - canvas.x, top: inside.y - canvas.y, width: inside.width, height: inside.height };
  for (const [side, length] of Object.entries(box)) find("#cover").style.setProperty(side, `${length}px`);
}

/** A curve that has a duration plays in that, and so does any other that it is compared with. */
function showMotion() {
  const own = current?.durations[0] ?? 0;
  const isValid = seconds.valueAsNumber > 0;
  const usual = own || 1000 * (isValid ? seconds.valueAsNumber : Number(seconds.defaultValue));
  seconds.ariaInvalid = String(!isValid);
  find("#seconds-error").textContent = own || isValid ? "" : "Seconds must be a number above 0.";
  find("#seconds").hidden = own > 0;
  find("#duration").hidden = own === 0;
  find("#duration samp").textContent = `${own}ms`;
  find("#play").textContent = playing ? "Pause" : "Play";
  const runs = [0, 1].map((i) => ({ easing: current?.timings[i], duration: current?.durations[i] || usual }));
  play(find("#tracks"), runs, playing);
}

// Curves to pick

/** @param {Choice} choice */
function pick(choice) {
  curve.value = choice.curve;
  name.value = choice.name;
  const isShape = /^(bezier|path)\(/.test(choice.curve);
  if (!isShape) compare.value = named.get(choice.name) === choice.curve ? choice.name : choice.curve;
}

/** @param {Choice} choice */
function pickPreset(choice) {
  pick(choice);
  update("pick");
  curve.scrollIntoView({ block: "nearest" });
}

/** @param {Catalog} catalog */
function offer({ cards, input, presets }) {
  const own = [...input, ...cards];
  named = new Map(own.flatMap((choice) => [choice.label, choice.name].map((key) => [key, choice.curve])));
  projectNames = new Set(named.keys());
  for (const text of ["", ...presets.map((preset) => preset.curve)]) named.delete(text); // ease is always the keyword
  find("#project").hidden = cards.length === 0;
  // A card's input event goes on to the form, which updates the page.
  find("#cards").replaceChildren(...cards.map((card) => newCard(card, () => pick(card))));
  for (const box of all("[data-group]")) {
    const members = presets.filter((preset) => preset.group === box.dataset.group);
    box.replaceChildren(...members.map((preset) => newTile(preset, () => pickPreset(preset))));
  }
  const easings = presets.filter((preset) => preset.group !== "shape").map((preset) => preset.curve);
  find("#names").replaceChildren(...[...named.keys(), ...easings].map((text) => new Option("", text)));
}

/** A server that has been started again may have other curves. */
async function loadCatalog() {
  const json = await fetch("api/curves")
    .then((response) => (response.ok ? response.text() : offered))
    .catch(() => offered);
  if (json === offered) return;
  const isFirst = offered === "";
  offered = json;
  offer(JSON.parse(json));
  if (!isFirst) redraw();
}

// Start

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", (event) => {
  const field = /** @type {HTMLInputElement} */ (event.target);
  if (field === slider) constructing.checked = true;
  if (field === curve && projectNames.has(name.value)) name.value = ""; // it was that of another curve
  update(field.name || field.id, field !== slider);
});
form.addEventListener("pointerdown", endStep);
slider.addEventListener("change", () => update(slider.id));
find("#undo").addEventListener("click", () => history.back());
find("#play").addEventListener("click", () => {
  playing = !playing;
  showMotion();
});
addEventListener("hashchange", openLink);
addEventListener("focus", loadCatalog);
new ResizeObserver(coverFrame).observe(find("#canvas"));

await loadCatalog();
const [first] = offered ? JSON.parse(offered).cards : [];
if (!location.hash && first) {
  pick(first);
  update("");
} else {
  openLink();
}
