// The link holds the state of the page. Each step of the work is an entry of the
// browser's history, so Back and Undo are the same thing.

const undoable = "undoable"; // the state of an entry that has another of ours before it

let lastStep = "";

/**
 * Saves a state. It replaces the last one if both are of one step, as are the letters of a word.
 * @param {URLSearchParams} fields
 * @param {string} step is "" for a link that has been opened, which is no step
 */
export function save(fields, step) {
  const link = `#${fields}`;
  if (step && link === location.hash) return;
  if (step && step !== lastStep) history.pushState(undoable, "", link);
  else history.replaceState(history.state, "", link);
  lastStep = step;
}

/** Keeps what follows apart from the last step, even if it is of the same kind. */
export function endStep() {
  lastStep = "";
}

export const canUndo = () => history.state === undoable;

history.scrollRestoration = "manual"; // or an undone pick would scroll down to its tile

addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  const field = event.target;
  if (field instanceof HTMLInputElement && field.type === "text" && field.name === lastStep) return; // its own undo
  event.preventDefault();
  if (key === "y" || event.shiftKey) history.forward();
  else if (canUndo()) history.back();
});
