// The form: first the drive, in groups, and then every other key, folded away by its section.
import { byId, element, pointable } from "./dom.js";
import { Field } from "./field.js";
import { inWords } from "./keys.js";

const OPEN = {
  Machines: ["duty.power", "duty.speed", "duty.torque", "duty.driver", "duty.load", "duty.purpose", "duty.reversing"],
  Shafts: ["shafts.driving", "shafts.driven", "shafts.gap"],
  "Machined or printed": ["material"],
};
const FOLDED = {
  "Start and vibration": ["duty.starter", "duty.hours_per_day", "duty.min_speed", "duty.inertia", "duty.driver_inertia", "duty.cylinders", "duty.load_cylinders"],
  "Life and alignment": ["duty.life", "duty.radial_misalignment", "duty.angular_misalignment", "duty.axial_misalignment"],
  Room: ["limits.outer_diameter", "limits.length"],
};
const DRIVE = [OPEN, FOLDED].flatMap((groups) => Object.values(groups).flat());
const SECTIONS = { parameters: "Dimensions", duty: "More about the drive", shafts: "More about the shafts", "": "Name and goal" };

export class Form {
  #fields = new Map();
  #folds = new Map(); // For each folded section: the line that sums up its given values, and its fields.
  #keys = new Map();
  #coupling = null;

  // `changed` is called with the changes by key, and the key being typed in; `point` with the key under the pointer.
  constructor(keys, catalogue, changed, point) {
    this.changed = changed;
    this.point = point;
    this.printed = catalogue.printed;
    this.#keys = keys;
    const fields = (names) => names.map((key) => this.#field(key));
    byId("groups").append(
      ...Object.entries(OPEN).map(([title, names]) => element("fieldset", {}, element("legend", {}, title), ...fields(names).map((each) => each.row))),
      ...Object.entries(FOLDED).map(([title, names]) => this.#fold(title, fields(names))),
    );
    this.#picker("frame", "Motor frame", "shafts.driving", [["", "none, or not known"], ...catalogue.frames.map((name) => [name, name])]);
    this.#picker("making", "It will be", "material", [["", "machined"], [catalogue.printed[0], "printed"]]);
  }

  // Adds a drop-down list that fills in the field below it.
  #picker(id, title, key, options) {
    const select = element("select", { id }, ...options.map(([value, words]) => element("option", { value }, words)));
    select.addEventListener("input", () => this.changed({ [key]: select.value }));
    this.#fields.get(key).row.before(element("div", { className: "field" }, element("label", { htmlFor: id }, title), select));
  }

  #field(key) {
    const about = this.#keys.get(key);
    const field = new Field(key, about, (text, typed) => this.changed({ [key]: text }, typed ? key : "", key));
    pointable(field.row, key.split(".").pop(), this.point);
    this.#fields.set(key, field);
    return field;
  }

  #fold(title, fields, open = false) {
    const line = element("span", { className: "given" });
    this.#folds.set(title, [line, fields]);
    return element("details", { open }, element("summary", {}, element("b", {}, title), line), ...fields.map((each) => each.row));
  }

  // Builds a coupling's fields. Those that it shares with the last one are kept, so that typing in them is never interrupted.
  build(coupling, keys) {
    if (coupling === this.#coupling) return;
    const focused = document.activeElement, old = new Map(this.#fields);
    const open = new Set([...byId("keys").querySelectorAll("details[open] b")].map((each) => each.textContent));
    [this.#coupling, this.#keys] = [coupling, keys];
    for (const key of old.keys()) if (!keys.has(key)) this.#fields.delete(key);
    const sections = new Map(Object.values(SECTIONS).map((title) => [title, []]));
    for (const key of [...keys.keys()].filter((each) => !DRIVE.includes(each))) {
      const prefix = key.includes(".") ? key.split(".")[0] : "", section = keys.has(prefix) ? "" : prefix;
      const title = SECTIONS[section] ?? section[0].toUpperCase() + section.slice(1);
      const isOwn = /^(parameters|limits)\./.test(key);
      if (!isOwn || coupling) sections.set(title, [...(sections.get(title) ?? []), (!isOwn && old.get(key)) || this.#field(key)]);
    }
    const filled = [...sections].filter(([, fields]) => fields.length);
    byId("keys").replaceChildren(...filled.map(([title, fields]) => this.#fold(title, fields, open.has(title))));
    if (focused?.id && focused !== document.activeElement) byId(focused.id)?.focus({ preventScroll: true });
  }

  show(given, sized) {
    for (const [key, field] of this.#fields) field.show(given.get(key) ?? "", sized[key]);
    for (const [line, fields] of this.#folds.values()) line.textContent = fields.map((each) => each.summary).filter(Boolean).join("; ");
    const frame = byId("frame");
    frame.value = given.get("shafts.driving") ?? "";
    if (frame.selectedIndex < 0) frame.value = "";
    byId("making").selectedIndex = Number(this.printed.includes(given.get("material")));
  }

  inWords(message) {
    return inWords(message, this.#keys);
  }

  // Clears the fields' notes, except the one that says that the power is unused while a torque is given.
  clearNotes(given) {
    for (const field of this.#fields.values()) field.tell("");
    if (given.has("duty.power") && given.has("duty.torque")) this.tell("duty.power", "Not used while a torque is given: clear the torque to use this power.");
  }

  tell(key, words, kind = "") {
    this.#fields.get(key)?.tell(words, kind);
  }

  // Shows an error at the field that it names, and at the field last edited. Returns the error in plain words.
  showError(message, edited) {
    const [, key, problem] = message.match(/^([\w.]+): (.*)$/s) ?? [];
    const field = this.#fields.get(key);
    const words = field ? `${field.about.title}: ${this.inWords(problem)}` : this.inWords(message);
    this.tell(edited, words, "fail");
    field?.tell(this.inWords(problem), "invalid");
    return words;
  }
}
