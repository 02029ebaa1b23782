// The form is the state. It is copied into the link and sent to the server, whose
// answer has everything that the page shows.

import { newCard, newTile } from "./choices.js";
import { CopyGroup } from "./copy.js";
import { Handles } from "./handles.js";
import { play } from "./motion.js";
import { Sliders } from "./spring.js";

/**
 * @typedef {import("./handles.js").Shape & import("./spring.js").Spring & import("./copy.js").Texts & {
 *   stage: string, timings: string[], durations: number[], warnings: string[]
 * }} Answer
 * @typedef {{field: string, error: string}} Fault
 * @typedef {import("./choices.js").Choice} Choice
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
const slider = input("#construction");
const constructing = input("#constructing");
const handles = new Handles(find("#handles"), setCurve);
const sliders = new Sliders(find("#spring"), setCurve);
const groups = all(".export").map((box) => new CopyGroup(box, () => pending));
const dragging = () => handles.dragging || sliders.dragging;

let asked = 0; // the number of the latest request
let shown = 0; // and of the latest answer
let pending = Promise.resolve();
let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
/** @type {Answer | undefined} */
let current;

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

/** @param {string} text */
function setCurve(text) {
  curve.value = text;
  update();
}

function openLink() {
  const link = location.hash.slice(1);
  // Without a "=" it is just a curve, as in cubic-bezier.com's #.19,1.28,.44,1.28.
  const fields = new URLSearchParams(link === "" || link.includes("=") ? link : `curve=${link}`);
  form.reset();
  for (const field of linked) {
    if (field.type === "checkbox") field.checked = fields.has(field.name);
    else field.value = fields.get(field.name) ?? field.value;
  }
  constructing.checked = fields.has("construction");
  slider.value = fields.get("construction") ?? slider.value;
  if (all("#more [name]").some((field) => fields.has(field.name))) unfold();
  update();
}

/** @param {boolean} settled is false in mid-drag, when browsers would throttle the link */
function update(settled = !dragging()) {
  for (const field of all("[name=detail], [name=spacing]")) field.disabled = input("[name=style]").value === "line";
  for (const button of all(".picker button")) button.ariaPressed = String(button.value === curve.value);
  for (const card of all("#cards input")) card.checked = card.value === curve.value;
  find("#t").textContent = `t = ${slider.valueAsNumber.toFixed(2)}`;
  const fields = state();
  if (settled) history.replaceState(null, "", `#${fields}`);
  fields.set("compare", input("[name=compare]").value);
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
    .catch(() => ({ field: "curve", error: "No answer. Is shadowplot serve still running?" }));
  if (number < shown) return; // a newer answer came first
  shown = number;
  current = "error" in answer ? undefined : answer;
  showFault("error" in answer ? answer : undefined);
  for (const group of groups) group.show(current);
  if (!current) return;
  showPlot(current);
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
  find("#stage").classList.toggle("stale", Boolean(fault));
  find("#handles").inert = Boolean(fault) && !handles.dragging;
}

/** @param {Answer} answer */
function showPlot(answer) {
  const before = handles.dragging ? find(".grid").style.margin : "";
  find("#plot").innerHTML = answer.stage;
  find("#notes").textContent = answer.warnings.join("; ");
  // Headroom keeps the frame still for all but a large overshoot, and in a drag for that too.
  const frame = find(".grid");
  const { marginTop, marginRight, marginBottom, marginLeft } = getComputedStyle(frame);
  frame.style.margin =
    before || `max(var(--headroom), ${marginTop}) ${marginRight} max(var(--headroom), ${marginBottom}) ${marginLeft}`;
  coverFrame();
}

function coverFrame() {
  const frame = document.querySelector(".grid");
  if (!(frame instanceof HTMLElement)) return;
  Object.assign(find("#handles").style, {
    left: `${frame.offsetLeft + frame.clientLeft}px`,
    top: `${frame.offsetTop + frame.clientTop}px`,
    width: `${frame.clientWidth}px`,
    height: `${frame.clientHeight}px`,
  });
}

/** A spring plays in its own duration, and any other easing in that of the curve. */
function showMotion() {
  const own = current?.durations[0] ?? 0;
  const usual = own || Math.max(input("[name=seconds]").valueAsNumber * 1000 || 1500, 1);
  find("#seconds").hidden = own > 0;
  find("#duration").hidden = own === 0;
  find("#duration samp").textContent = `${own}ms`;
  find("#play").textContent = playing ? "Pause" : "Play";
  const runs = [0, 1].map((i) => ({ easing: current?.timings[i], duration: current?.durations[i] || usual }));
  play(all(".track span"), runs, playing);
}

// Curves to pick

/** @param {Choice} choice */
function pick(choice) {
  curve.value = choice.curve;
  input("[name=name]").value = choice.name;
}

/** @param {Choice} choice */
function pickPreset(choice) {
  pick(choice);
  update();
  curve.scrollIntoView({ block: "nearest" });
}

/** @param {{cards: import("./choices.js").Card[], presets: Choice[]}} catalog */
function offer({ cards, presets }) {
  find("#project").hidden = cards.length === 0;
  // A card's input event goes on to the form, which updates the page.
  for (const card of cards) find("#cards").append(newCard(card, () => pick(card)));
  for (const preset of presets) find(`[data-group=${preset.group}]`).append(newTile(preset, () => pickPreset(preset)));
  for (const choice of [...cards, ...presets]) find("#names").append(new Option(choice.name, choice.curve));
}

// Start

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", (event) => {
  if (event.target === slider) constructing.checked = true;
  update(event.target !== slider);
});
slider.addEventListener("change", () => update());
find("#play").addEventListener("click", () => {
  playing = !playing;
  showMotion();
});
addEventListener("hashchange", openLink);
new ResizeObserver(coverFrame).observe(find("#canvas"));

const catalog = await (await fetch("api/curves")).json();
offer(catalog);
if (!location.hash && catalog.cards.length > 0) {
  pick(catalog.cards[0]);
  update();
} else {
  openLink();
}
