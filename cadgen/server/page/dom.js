/** @type {(id: string) => any} Returns an element of index.html, untyped since the ids name many kinds. */
export const byId = (id) => document.getElementById(id);

// Creates an HTML element. Children that are strings become text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export const button = (words, onclick, properties = {}) => element("button", { type: "button", onclick, ...properties }, words);
export const spaced = (name) => name.replaceAll("_", " ");

export function say(id, words) {
  Object.assign(byId(id), { textContent: words, hidden: !words });
}

// Tells of a file that was not taken, in a dialog: a note could be out of sight, or be taken for the design's.
export function refuse(words) {
  byId("refusal-words").textContent = words;
  byId("refusal").showModal();
}

export function fillList(id, lines) {
  byId(id).replaceChildren(...lines.map((line) => element("li", {}, line)));
  byId(id).hidden = !lines.length;
}

export function markStale(id, stale) {
  byId(id).classList.toggle("stale", stale);
  byId(id).ariaBusy = String(stale);
}

// Calls `point(name)` when the pointer or the focus enters `target`, and `point("")` when it leaves.
export function pointable(target, name, point) {
  for (const event of ["pointerenter", "focusin"]) target.addEventListener(event, () => point(name));
  for (const event of ["pointerleave", "focusout"]) target.addEventListener(event, () => point(""));
  return target;
}
