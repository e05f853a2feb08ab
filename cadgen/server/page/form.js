// The form, from the design file's schema.
import { byId, element, spaced } from "./dom.js";

const FIRST = ["duty.power", "duty.torque", "duty.speed", "duty.driver", "duty.load", "shafts.driving", "shafts.driven"];
const LABELS = { "shafts.driving": "driving shaft", "shafts.driven": "driven shaft", "duty.driver": "driven by" };
const TITLES = { parameters: "Dimensions", duty: "More of the duty", "": "Design" };

// For each coupling, a map from dotted key to its schema.
export function keysOf(schema) {
  function* walk(properties, prefix) {
    for (const [name, about] of Object.entries(properties)) {
      if (about.anyOf) yield [prefix + name, about];
      const inner = about.properties ?? about.anyOf?.find((each) => each.properties)?.properties;
      if (inner) yield* walk(inner, `${prefix}${name}.`);
    }
  }
  const variants = schema.allOf.map((each) => each.then.properties);
  return new Map(variants.map((properties) => [properties.coupling.const, new Map(walk(properties, ""))]));
}

function choicesOf(about) {
  const kinds = about.anyOf.filter((each) => each.type !== "null" && !each.properties);
  if (!kinds.every((each) => each.enum || each.type === "boolean")) return null;
  const all = kinds.flatMap((each) => each.enum ?? [true, false]).map(String);
  return [...new Set(all)].filter((each) => !all.includes(each.replace(/^M(?=\d)/, "")) || !/^M\d/.test(each));
}

export class Form {
  #fields = new Map();
  #sized = {};

  constructor(changed) {
    this.changed = changed;
  }

  // The first fields are made once, so that typing in them is never interrupted.
  build(keys, withAll) {
    for (const key of this.#fields.keys()) if (!FIRST.includes(key)) this.#fields.delete(key);
    if (!this.#fields.size) byId("basic").append(...FIRST.map((key) => this.#field(key, keys.get(key))));
    const open = new Set([...byId("keys").querySelectorAll("details[open]")].map((each) => each.dataset.section));
    const sections = new Map([["parameters", []]]);
    for (const [key, about] of keys) {
      const prefix = key.includes(".") ? key.split(".")[0] : "", section = keys.has(prefix) ? "" : prefix;
      if (withAll && !FIRST.includes(key)) sections.set(section, [...(sections.get(section) ?? []), this.#field(key, about)]);
    }
    const groups = [...sections].filter(([, fields]) => fields.length).map(([section, fields]) => {
      const title = TITLES[section] ?? section[0].toUpperCase() + section.slice(1);
      const group = element("details", { open: open.has(section) || section === "parameters" }, element("summary", {}, title), ...fields);
      group.dataset.section = section;
      return group;
    });
    byId("keys").replaceChildren(...groups, element("p", { id: "meaning", className: "legend", ariaHidden: "true" }));
  }

  #field(key, about) {
    const [, meaning, unit] = (about.description ?? "").match(/^(.*?)(?: \[([^\]]*)\])?$/s);
    const choices = choicesOf(about), name = LABELS[key] ?? spaced(key.split(".").pop());
    const input = choices
      ? element("select", {}, ...["", ...choices].map((value) => element("option", { value }, spaced(value))))
      : element("input", { type: "text", autocomplete: "off", spellcheck: false });
    Object.assign(input, { id: key, name: key, title: meaning });
    const pin = element("button", { type: "button", className: "pin", id: `pin-${key}`, hidden: true });
    input.addEventListener("input", () => this.changed({ [key]: input.value }));
    input.addEventListener("focus", () => { byId("meaning").textContent = meaning; });
    input.addEventListener("blur", () => { byId("meaning").textContent = ""; });
    pin.addEventListener("click", () => this.changed({ [key]: input.value ? "" : this.#sized[key] }));
    this.#fields.set(key, { input, pin, name, usual: [about.default ?? []].flat().join(", ") });
    const label = element("label", { htmlFor: key, title: meaning }, name, " ", element("small", {}, unit ?? ""));
    return element("div", { className: "field" }, label, input, pin);
  }

  show(given, sized = this.#sized) {
    this.#sized = sized;
    for (const [key, { input, pin, name, usual }] of this.#fields) {
      const value = given.get(key) ?? "", hint = sized[key] ?? usual;
      if (input.options) {
        input.options[0].textContent = spaced(hint);
        input.classList.toggle("free", !value);
        if (![...input.options].some((option) => option.value === value)) input.append(element("option", { value }, value));
      } else input.placeholder = hint;
      if (input.value.trim() !== value) input.value = value;
      pin.hidden = !value && !(key in sized) && pin !== document.activeElement;
      pin.textContent = value ? "Free" : "Pin";
      pin.ariaLabel = `${pin.textContent} ${name}`;
      pin.classList.toggle("main", Boolean(value) && key.startsWith("parameters."));
      if (value && FIRST.includes(key) && !key.startsWith("shafts.")) pin.hidden = true;
    }
  }

  blame(message) {
    for (const [key, { input }] of this.#fields) {
      input.ariaInvalid = String(message.startsWith(`${key}:`));
      if (input.ariaInvalid === "true") input.closest("details")?.setAttribute("open", "");
    }
  }
}
