// The form is the state. It is copied into the link and sent to the server, whose
// answer has everything that the page shows.

import { Handles } from "./handles.js";
import { play } from "./motion.js";
import { Sliders } from "./spring.js";

/**
 * @typedef {import("./handles.js").Shape & {
 *   stage: string, spring: import("./spring.js").Parameter[], timings: string[], durations: number[],
 *   warnings: string[], exports: Record<string, string | undefined>
 * }} Answer
 * @typedef {{field: string, error: string}} Fault
 * @typedef {{label: string, curve: string, name: string, thumbnail: string, group: string}} Choice
 */

/** @type {(selector: string) => HTMLElement} */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
/** @type {(selector: string) => HTMLInputElement} */
const input = (selector) => /** @type {HTMLInputElement} */ (find(selector));
/** @type {(selector: string) => HTMLInputElement[]} */
const all = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

const form = /** @type {HTMLFormElement} */ (find("form"));
const curve = input("#curve");
const slider = input("#construction");
const constructing = input("#constructing");
const handles = new Handles(find("#handles"), setCurve);
const sliders = new Sliders(find("#spring"), setCurve);
const dragging = () => handles.dragging || sliders.dragging;

let asked = 0; // the number of the latest request
let shown = 0; // and of the latest answer
let pending = Promise.resolve();
let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
let exportName = "command";
/** @type {Answer | undefined} */
let current;

// State

function state() {
  const fields = new URLSearchParams();
  for (const field of all("form [name]")) {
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
  for (const field of all("form [name]")) {
    if (field.type === "checkbox") field.checked = fields.has(field.name);
    else field.value = fields.get(field.name) ?? field.value;
  }
  constructing.checked = fields.has("construction");
  slider.value = fields.get("construction") ?? slider.value;
  update();
}

/** @param {boolean} settled is false in mid-drag, when browsers would throttle the link */
function update(settled = !dragging()) {
  for (const field of all("[name=detail], [name=spacing]")) field.disabled = input("[name=style]").value === "line";
  for (const button of all(".picker button")) button.ariaPressed = String(button.value === curve.value);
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
  showExport();
  if (!current) return;
  showPlot(current);
  showMotion();
  if (number !== asked || dragging()) return;
  handles.show(current);
  sliders.show(current.spring);
}

// Showing an answer

/** @param {Fault | undefined} fault */
function showFault(fault) {
  for (const note of all(".error")) note.textContent = "";
  for (const field of all("form [name]")) field.ariaInvalid = String(field.name === fault?.field);
  if (fault) (document.getElementById(`${fault.field}-error`) ?? find("#option-error")).textContent = fault.error;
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

function showExport() {
  for (const button of all("[data-export]")) button.disabled = !current?.exports[button.dataset.export ?? ""];
  if (current) find("[data-export=transition]").hidden = !current.exports.transition;
  if (current && !current.exports[exportName]) exportName = "command";
  input("#exported").value = current?.exports[exportName] ?? "";
  find("#copied").textContent = "";
}

/** @param {string} name */
async function copy(name) {
  await pending;
  exportName = name;
  showExport();
  const text = input("#exported");
  if (!text.value) return;
  try {
    await navigator.clipboard.writeText(text.value);
    find("#copied").textContent = "Copied";
  } catch {
    text.select(); // the clipboard is closed to pages that are not on localhost
    find("#copied").textContent = "Selected below; copy it from there";
  }
}

// Curves to pick

/** @param {Choice} choice */
function pick(choice) {
  curve.value = choice.curve;
  input("[name=name]").value = choice.name;
}

/**
 * @param {HTMLElement} list
 * @param {Choice[]} choices
 */
function offer(list, choices) {
  list.closest("section")?.toggleAttribute("hidden", choices.length === 0);
  for (const choice of choices) {
    const button = list.appendChild(document.createElement("button"));
    Object.assign(button, {
      type: "button",
      value: choice.curve,
      ariaLabel: choice.label,
      innerHTML: choice.thumbnail,
    });
    button.append(choice.label);
    button.addEventListener("click", () => {
      pick(choice);
      update();
      curve.scrollIntoView({ block: "nearest" });
    });
    find("#names").append(new Option(choice.name, choice.curve));
  }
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
for (const button of all("[data-export]")) button.addEventListener("click", () => copy(button.dataset.export ?? ""));
addEventListener("hashchange", openLink);
new ResizeObserver(coverFrame).observe(find("#canvas"));

/** @type {{input: Choice[], presets: Choice[]}} */
const catalog = await (await fetch("api/curves")).json();
offer(find("#input"), catalog.input);
for (const list of all("[data-group]")) {
  const choices = catalog.presets.filter((choice) => choice.group === list.dataset.group);
  offer(list, choices);
}
if (!location.hash && catalog.input.length > 0) {
  pick(catalog.input[0]);
  update();
} else {
  openLink();
}
