/** @type {(id: string) => any} The page's own elements, each of the kind that index.html gives it. */
export const byId = (id) => document.getElementById(id);

// Children that are strings become text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const spaced = (name) => name.replaceAll("_", " ");

export function mark(id, stale) {
  byId(id).classList.toggle("stale", stale);
  byId(id).ariaBusy = String(stale);
}
