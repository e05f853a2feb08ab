// The pickers with which a user says what each side of the coupling is. They only fill in the side's own keys.
import { element } from "./dom.js";

const FACE = ["circle", "holes", "thread", "pilot"], TAPER = ["diameter", "taper", "length", "thread"];

// A kind of side has `controls`, which together write the side's name, and `read` takes them back out of that name.
// Or it has `fields` of its own in place of a name. `sets` are keys that picking the kind gives.
/** @returns {Record<string, any>} */
function kindsOf(side, catalogue) {
  const listed = (title, options) => ({ controls: [{ title, options }], read: (text) => (options.includes(text) ? [text] : null), write: ([name]) => name });
  const matched = (pattern) => (text) => text.match(pattern)?.slice(1) ?? null;
  const ofADriver = {
    frame: { words: "a motor's frame", ...listed("Motor frame", catalogue.frames) },
    flywheel: { words: "an engine's flywheel", ...listed("Flywheel", catalogue.flywheels) },
  };
  const ofALoad = {
    rod: { words: "a lead screw or rod", controls: [{ title: "Thread", options: ["T", "M"] }, { title: "Its diameter, mm" }], read: matched(/^([TM])(\d*)$/), write: ([form, size]) => `${form || "T"}${size}` },
    sprocket: { words: "a sprocket", controls: [{ title: "Chain", options: catalogue.chains }, { title: "Teeth" }], read: matched(/^sprocket (\S*) (\S*)T$/), write: ([chain, teeth]) => `sprocket ${chain} ${teeth}T` },
    pulley: { words: "a pulley", controls: [{ title: "Grooves" }, { title: "Belt", options: catalogue.belts }, { title: "Datum diameter, mm" }], read: matched(/^pulley (?:(\d*)x)?([A-Z]*) ?(\S*)$/), write: ([grooves, belt, size]) => `pulley ${grooves && `${grooves}x`}${belt} ${size}` },
  };
  return {
    "": { words: "a shaft" },
    ...(side === "driving" ? ofADriver : ofALoad),
    bush: { words: "a shaft, for a taper bush", sets: { [`shafts.${side}_hub`]: "taper_bush" } },
    taper: { words: "a standard tapered end", ...listed("Tapered end", catalogue.tapers) },
    cone: { words: "another tapered end", fields: TAPER.map((name) => `shafts.${side}_taper.${name}`) },
    face: { words: "a bolted face", fields: FACE.map((name) => `shafts.${side}_face.${name}`) },
  };
}

function labelled(id, title, options, changed) {
  const control = options
    ? element("select", { id }, ...options.map(([value, words]) => element("option", { value }, words)))
    : element("input", { id, type: "text", inputMode: "decimal", autocomplete: "off" });
  control.addEventListener("input", changed);
  return { control, row: element("div", { className: "field" }, element("label", { htmlFor: id }, title), control) };
}

export class SidePicker {
  #controls = new Map(); // For each kind: its controls, with their rows.

  // `changed` is called with the changes by key, and with the key that is being typed in.
  constructor(side, catalogue, changed) {
    this.kinds = kindsOf(side, catalogue);
    this.key = `shafts.${side}`;
    this.pageKey = `page.${side}`; // Holds the picked kind in the page's address. It is never sent.
    this.fields = Object.values(this.kinds).flatMap((kind) => kind.fields ?? []);
    const options = Object.entries(this.kinds).map(([name, { words }]) => [name, words]);
    this.picker = labelled(`${side}-kind`, `The ${side} side is`, options, () => changed(this.#picked()));
    for (const [name, kind] of Object.entries(this.kinds)) {
      const write = () => changed({ [this.key]: kind.write(this.#controls.get(name).map(({ control }) => control.value.trim())), [this.pageKey]: name }, this.key);
      const made = (kind.controls ?? []).map(({ title, options: list }, at) => labelled(`${side}-${name}-${at}`, title, list && ["", ...list].map((each) => [each, each]), write));
      this.#controls.set(name, made);
    }
    this.rows = [this.picker, ...[...this.#controls.values()].flat()].map(({ row }) => row);
  }

  // Returns the changes for a newly picked kind. A plain diameter stays, where the new kind is a shaft too.
  #picked() {
    const name = this.picker.control.value, kind = this.kinds[name];
    const wasShaft = !this.kind.controls || this.kind === this.kinds.frame, isShaft = !(kind.controls || kind.fields);
    const cleared = [...this.fields, ...Object.keys(this.kind.sets ?? {}), ...(wasShaft && isShaft ? [] : [this.key])];
    return { ...Object.fromEntries(cleared.map((key) => [key, ""])), ...kind.sets, [this.pageKey]: name };
  }

  #nameOfKind(given) {
    const text = given.get(this.key) ?? "";
    const isStated = (kind) => kind.fields?.some((key) => given.has(key)) || Object.entries(kind.sets ?? {}).some(([key, value]) => given.get(key) === value);
    const names = Object.keys(this.kinds), picked = given.get(this.pageKey);
    const stated = names.find((name) => isStated(this.kinds[name])) ?? names.find((name) => text && this.kinds[name].read?.(text));
    return stated ?? (names.includes(picked) && !(text && this.kinds[picked].fields) ? picked : "");
  }

  show(given) {
    const name = this.#nameOfKind(given);
    this.kind = this.kinds[name];
    this.picker.control.value = name;
    for (const [each, controls] of this.#controls) {
      const parts = (each === name && this.kind.read?.(given.get(this.key) ?? "")) || [];
      for (const [at, { control, row }] of controls.entries()) {
        row.hidden = each !== name;
        if (control.value.trim() !== (parts[at] ?? "")) control.value = parts[at] ?? "";
      }
    }
  }

  // Returns whether one of this side's fields belongs to the kind that is shown.
  shows(key) {
    return key === this.key ? !this.kind.fields : Boolean(this.kind.fields?.includes(key));
  }
}
