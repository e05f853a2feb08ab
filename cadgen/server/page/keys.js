// The keys of a design, from the design file's schema, and their names in plain words.
import { spaced } from "./dom.js";

function* walk(properties, prefix) {
  for (const [name, about] of Object.entries(properties)) {
    if (about.anyOf) yield [prefix + name, about];
    const inner = about.properties ?? about.anyOf?.find((each) => each.properties)?.properties;
    if (inner) yield* walk(inner, `${prefix}${name}.`);
  }
}

function choicesOf(about) {
  const kinds = about.anyOf.filter((each) => each.type !== "null" && !each.properties);
  if (!kinds.length || !kinds.every((each) => each.enum || each.type === "boolean")) return null;
  const all = kinds.flatMap((each) => each.enum ?? [true, false]).map(String);
  return [...new Set(all)].filter((each) => !all.includes(each.replace(/^M(?=\d)/, "")) || !/^M\d/.test(each));
}

/** @returns {[string, any]} */
function described([key, about]) {
  const [, meaning, unit] = (about.description ?? "").match(/^(.*?)(?: \[([^\]]*)\])?$/s);
  const ownName = spaced(key.replace(/^(shafts|duty|parameters)\./, "").replaceAll(".", " "));
  const title = about.title ?? ownName[0].toUpperCase() + ownName.slice(1);
  return [key, { title, meaning, unit, choices: choicesOf(about), isTable: about.anyOf.some((each) => each.contentMediaType), usual: [about.default ?? []].flat().join(", ") }];
}

/** @returns {Map<string, Map<string, any>>} For each coupling, a map from dotted key to its description. */
export function keysOf(schema) {
  const variants = schema.allOf.map((each) => each.then.properties);
  return new Map(variants.map((all) => [all.coupling.const, new Map([...walk(all, "")].map(described))]));
}

// Replaces the keys in a message with the page's labels for them. What the user typed, in quotes, stays as it is.
// `keys` are those of the coupling on the screen. An example in a design file's braces is left out.
export function inWords(message, keys, everyKey) {
  return message.replace(/,? (?:like|such as|or) \{[^}]*\}/g, "").replace(/(?<!\w)'[^']*'|`cadgen [^`]*`[^.]*\.|\b[a-z]\w*(?:\.[a-z]\w*)+\b|\b[a-z]\w*_\w+\b/g, (found) => {
    if (found.startsWith("`")) return "";
    const about = keys.get(found) ?? everyKey.get(found) ?? [...keys].find(([key]) => key.endsWith(`.${found}`))?.[1];
    return about ? `“${about.title}”` : found.startsWith("'") ? found : spaced(found);
  });
}
