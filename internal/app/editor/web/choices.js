// The curves to pick: the cards of the inputs, and the tiles of the presets.

/**
 * @typedef {{label: string, curve: string, name: string, thumbnail: string, group?: string}} Choice
 * @typedef {Choice & {qualifier: string, uses: number}} Card
 */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/**
 * A card is a radio button, so that the arrow keys go through them, and Tab passes them all.
 * @param {Card} card
 * @param {() => void} onPick
 */
export function newCard(card, onPick) {
  const radio = element("input", { type: "radio", name: "card", value: card.curve, oninput: onPick });
  const heading = element("b", {});
  for (const word of card.label.split(/(?<=[a-z])(?=[A-Z.])|(?<=[_/])/)) heading.append(word, element("wbr", {}));
  if (card.qualifier) heading.append(" ", element("small", { textContent: `(${card.qualifier})` }));
  const row = element("label", { title: card.label === card.curve ? card.curve : `${card.label}\n${card.curve}` });
  row.append(radio, element("span", { innerHTML: card.thumbnail, ariaHidden: "true" }), heading);
  if (card.uses > 0) row.append(element("small", { textContent: card.uses === 1 ? "1 use" : `${card.uses} uses` }));
  return row;
}

/**
 * @param {Choice} choice
 * @param {() => void} onPick
 */
export function newTile(choice, onPick) {
  const tile = element("button", { type: "button", value: choice.curve, ariaLabel: choice.label, onclick: onPick });
  tile.innerHTML = choice.thumbnail;
  tile.append(choice.label);
  return tile;
}
