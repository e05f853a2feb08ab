// The form: first the drive, in groups, and then every other key, folded away by its section.
import { byId, element, pointable } from "./dom.js";
import { Field, TableField } from "./field.js";
import { inWords } from "./keys.js";
import { SidePicker } from "./sides.js";

const MACHINES = [
  "duty.power", "duty.speed", "duty.torque", "duty.driver", "duty.starter", "duty.start_ratio", "duty.cylinders", "duty.min_speed",
  "duty.load", "duty.load_cylinders", "duty.purpose", "duty.reversing",
];
const FOLDED = {
  "Start and vibration": ["duty.hours_per_day", "duty.starts_per_hour", "duty.inertia", "duty.driver_inertia"],
  "Life and alignment": ["duty.life", "duty.radial_misalignment", "duty.angular_misalignment", "duty.axial_misalignment"],
  Room: ["limits.outer_diameter", "limits.length"],
};
const SECTIONS = { parameters: "Dimensions", duty: "More about the drive", shafts: "More about the shafts", "": "Name and goal", cad: "STEP files" };

// The fields that show only for some machines, each with its test of what is given. One that has a value always shows.
const says = (given, key, pattern) => pattern.test(given.get(key) ?? "");
const isEngine = (given) => says(given, "duty.driver", /engine|cylinder|diesel/i) || (!given.has("duty.driver") && says(given, "shafts.driving", /^SAE \d/i));
const hasPistons = (given) => says(given, "duty.load", /piston|reciprocating/i);
const NEEDED_FOR = {
  "duty.starter": (given) => !isEngine(given) && !says(given, "duty.driver", /turbine|stepper|VFD/i),
  "duty.start_ratio": (given) => given.has("duty.starter"),
  "duty.cylinders": isEngine,
  "duty.min_speed": (given) => isEngine(given) || hasPistons(given) || says(given, "duty.driver", /VFD/i) || says(given, "duty.starter", /inverter/i),
  "duty.load_cylinders": hasPistons,
  "shafts.machines": () => false, // The page reads STEP files itself.
};
const folded = (name) => name.toLowerCase().replace(/[^a-z\d]/g, "");

export class Form {
  #fields = new Map();
  #folds = new Map(); // For each folded section: the line that sums up its given values, and its fields.
  #unfolded = new Set(); // The titles of the sections that are open. They stay open as the coupling changes.
  #keys = new Map();
  #coupling = null;

  // `changed` is called with the changes by key, and the key being typed in; `point` with the key under the pointer.
  constructor(couplings, catalogue, changed, point) {
    this.changed = changed;
    this.point = point;
    this.printed = catalogue.printed;
    [this.#keys] = couplings.values();
    this.everyKey = new Map([...couplings.values()].flatMap((keys) => [...keys]));
    this.sides = ["driving", "driven"].map((side) => new SidePicker(side, catalogue, changed));
    const fields = (names) => names.map((key) => this.#field(key)), rows = (names) => fields(names).map((each) => each.row);
    const group = (title, ...contents) => element("fieldset", {}, element("legend", {}, title), ...contents);
    const making = element("select", { id: "making" }, element("option", { value: "" }, "machined"), element("option", { value: catalogue.printed[0] }, "printed"));
    making.addEventListener("input", () => changed({ material: making.value }));
    byId("groups").append(
      group("Machines", ...rows(MACHINES)),
      group("Shafts", ...this.sides.flatMap((side) => [...side.rows, ...rows([side.key, ...side.fields])]), ...rows(["shafts.gap"]), byId("machines")),
      group("Machined or printed", element("div", { className: "field" }, element("label", { htmlFor: "making" }, "It will be"), making), ...rows(["material"])),
      ...Object.entries(FOLDED).map(([title, names]) => this.#fold(title, fields(names))),
    );
    this.ofTheDrive = new Set(this.#fields.keys());
  }

  #field(key) {
    const about = this.#keys.get(key), Kind = about.isTable ? TableField : Field;
    const field = new Kind(key, { ...about, meaning: this.inWords(about.meaning) }, (text, typed) => this.changed({ [key]: text }, typed ? key : ""));
    pointable(field.row, key.split(".").pop(), this.point);
    this.#fields.set(key, field);
    return field;
  }

  #fold(title, fields) {
    const line = element("span", { className: "given" });
    this.#folds.set(title, [line, fields]);
    return element("details", { open: this.#unfolded.has(title) }, element("summary", {}, element("b", {}, title), line), ...fields.map((each) => each.row));
  }

  // Builds a coupling's fields. Those that it shares with the last one are kept, so that typing in them is never interrupted.
  build(coupling, keys) {
    if (coupling === this.#coupling) return;
    const focused = document.activeElement, old = new Map(this.#fields);
    for (const fold of byId("keys").children) this.#unfolded[fold.open ? "add" : "delete"](fold.querySelector("b").textContent);
    [this.#coupling, this.#keys] = [coupling, keys];
    for (const key of old.keys()) if (!keys.has(key)) this.#fields.delete(key);
    const sections = new Map(Object.values(SECTIONS).map((title) => [title, []]));
    for (const key of [...keys.keys()].filter((each) => !this.ofTheDrive.has(each))) {
      const prefix = key.includes(".") ? key.split(".")[0] : "", section = keys.has(prefix) ? "" : prefix;
      const title = SECTIONS[section] ?? section[0].toUpperCase() + section.slice(1);
      const isOwn = /^(parameters|limits)\./.test(key);
      if (!isOwn || coupling) sections.set(title, [...(sections.get(title) ?? []), (!isOwn && old.get(key)) || this.#field(key)]);
    }
    const filled = [...sections].filter(([, fields]) => fields.length);
    byId("keys").replaceChildren(...filled.map(([title, fields]) => this.#fold(title, fields)));
    if (focused?.id && focused !== document.activeElement) byId(focused.id)?.focus({ preventScroll: true });
  }

  show(given, sized) {
    for (const side of this.sides) side.show(given);
    for (const [key, field] of this.#fields) {
      field.show(given.get(key) ?? "", sized[key]);
      field.row.hidden = !(given.has(key) || field.input === document.activeElement || this.#isNeeded(key, given));
    }
    for (const [line, fields] of this.#folds.values()) line.textContent = fields.map((each) => each.summary).filter(Boolean).join("; ");
    byId("making").selectedIndex = Number(this.printed.map(folded).includes(folded(given.get("material") ?? "")));
  }

  #isNeeded(key, given) {
    const side = this.sides.find((each) => each.key === key || each.fields.includes(key));
    if (side) return side.shows(key);
    const hasFieldsForItsParts = key !== "material" && [...this.#keys.keys()].some((other) => other.startsWith(`${key}.`));
    return NEEDED_FOR[key]?.(given) ?? !hasFieldsForItsParts;
  }

  inWords(message) {
    return inWords(message, this.#keys, this.everyKey);
  }

  // Clears the fields' notes, except the one that says that the power is unused while a torque is given.
  clearNotes(given) {
    for (const field of this.#fields.values()) field.tell("");
    if (given.has("duty.power") && given.has("duty.torque")) this.#fields.get("duty.power").tell("Not used while a torque is given: clear the torque to use this power.");
  }

  // Shows a problem at its key's field, or at the first field of that key's parts. Returns it in plain words.
  showProblem(key, problem) {
    const words = key === "accept" ? problem : this.inWords(problem); // The names of checks must be typed as they are listed.
    const inSight = [...this.#fields].find(([name, field]) => !field.row.hidden && (name === key || name.startsWith(`${key}.`)));
    (inSight?.[1] ?? this.#fields.get(key))?.tell(words, "invalid");
    return words;
  }

  // Shows an error at the field that it names. Returns the error in plain words.
  showError(message) {
    const [, key, problem] = message.match(/^([\w.]+): (.*)$/s) ?? [];
    return this.#fields.has(key) ? `${this.#fields.get(key).about.title}: ${this.showProblem(key, problem)}` : this.inWords(message);
  }
}
