// Holds all that the user has stated. The page's URL holds it too, so a link, a reload and Back all bring it back whole.
// The facts of the drive are shared. Each coupling has its own dimensions and limits: in the URL the chosen
// coupling's keys have no prefix, and the others' have their coupling's name, as in `rope:parameters.ropes`.

const isOfThePage = (key) => key.startsWith("page."); // Such a key holds what a picker shows, and is never sent.

export class State {
  coupling = ""; // The coupling that the user chose. With none, the page shows the recommended one.
  #shared = new Map();
  #own = new Map();
  #typingIn = "";

  /** @param {Map<string, Map<string, any>>} couplings Each coupling's keys, by its name. */
  constructor(couplings) {
    this.couplings = couplings;
    this.load([]);
  }

  #isOwn(key, value, coupling) {
    if (key === "name") return value.toLowerCase() === coupling; // "threaded" is no name for a rope coupling.
    const having = [...this.couplings.values()].filter((keys) => keys.has(key)).length;
    return /^(parameters\.|limits\.(?!outer_diameter$|length$)|accept$)/.test(key) || (having > 0 && having < this.couplings.size);
  }

  load(entries) {
    const all = new Map([...entries].filter(([, value]) => value));
    this.coupling = this.couplings.has(all.get("coupling")) ? all.get("coupling") : "";
    if (this.coupling || all.get("coupling") === "best") all.delete("coupling");
    this.#shared = new Map();
    this.#own = new Map([...this.couplings.keys()].map((name) => [name, new Map()]));
    for (const [key, value] of all) {
      const [owner, inner] = key.split(":");
      if (inner && this.#own.has(owner)) this.#own.get(owner).set(inner, value);
      else this.set(key, String(value), this.coupling);
    }
  }

  // `shown` is the coupling on the screen. Giving it a dimension also makes it the chosen one.
  set(key, value, shown) {
    this.#shared.delete(key);
    this.#own.get(shown)?.delete(key);
    if (!value) return;
    if (shown && this.#isOwn(key, value, shown)) this.#own.get((this.coupling = shown)).set(key, value);
    else this.#shared.set(key, value);
  }

  hasOwn(coupling) {
    return this.#own.get(coupling).size > 0;
  }

  forgetOwn(coupling) {
    this.#own.get(coupling).clear();
  }

  given(coupling) {
    return new Map([...this.#shared, ...(this.#own.get(coupling) ?? [])]);
  }

  // Returns the given keys that no field of the form shows.
  strays(coupling) {
    const known = (key) => [...this.couplings].some(([name, keys]) => keys.has(key) && (!coupling || name === coupling));
    return [...this.given(coupling)].filter(([key]) => !known(key) && !isOfThePage(key));
  }

  get isStated() {
    return this.#shared.has("duty.torque") || (this.#shared.has("duty.power") && this.#shared.has("duty.speed"));
  }

  #entries(plainly) {
    const own = [...this.#own].flatMap(([name, keys]) => [...keys].map(([key, value]) => [plainly(name, key) ? key : `${name}:${key}`, value]));
    return [...(this.coupling ? [["coupling", this.coupling]] : []), ...this.#shared, ...own];
  }

  // Returns a request's body. While a torque is given the power is left out, though it stays in its field.
  #body(entries) {
    const isSent = ([key, value]) => value && !isOfThePage(key) && (key !== "duty.power" || !this.#shared.has("duty.torque"));
    return JSON.stringify(Object.fromEntries(entries.filter(isSent)));
  }

  design(coupling, asked = coupling) {
    return this.#body([["coupling", asked], ...this.given(coupling)]);
  }

  everything() {
    return this.#body(this.#entries(() => false));
  }

  // Writes the state to the URL. Each change is a step for Back, but all typing in one field is one step.
  remember(typingIn = "") {
    const plainly = (name, key) => name === this.coupling && this.#isOwn(key, this.#own.get(name).get(key), name);
    const address = `#${new URLSearchParams(this.#entries(plainly))}`;
    if (typingIn && typingIn === this.#typingIn) history.replaceState(history.state, "", address);
    else if (address !== (location.hash || "#")) history.pushState({ isStep: true }, "", address);
    this.#typingIn = typingIn;
  }

  recall() {
    this.#typingIn = "";
    this.load(new URLSearchParams(location.hash.slice(1)));
  }
}
