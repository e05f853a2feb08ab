// The form's field for one key of the design: its label, control, meaning and note.
import { button, element, spaced } from "./dom.js";

const WORDS = { true: "yes", false: "no" };
const inPlainWords = (value) => WORDS[value] ?? spaced(value);

export class Field {
  sized = "";

  // `changed` is called with the new text, and with whether the user typed it.
  constructor(key, about, changed) {
    this.about = about;
    this.input = about.choices
      ? element("select", {}, ...["", ...about.choices].map((value) => element("option", { value }, inPlainWords(value))))
      : element("input", { type: "text", autocomplete: "off", spellcheck: false });
    Object.assign(this.input, { id: key, name: key });
    this.input.setAttribute("aria-describedby", `note-${key} meaning-${key}`);
    this.input.addEventListener("input", () => changed(this.input.value, !about.choices));
    this.pin = button("", () => changed(this.input.value ? "" : this.sized, false), { className: "pin", hidden: true });
    this.canPin = key.startsWith("parameters.");
    this.note = element("p", { id: `note-${key}`, className: "note", hidden: true });
    const label = element("label", { htmlFor: key }, about.title, " ", element("small", {}, about.unit ?? ""));
    const meaning = element("p", { id: `meaning-${key}`, className: "meaning" }, about.meaning);
    this.row = element("div", { className: "field" }, label, this.input, ...(this.canPin ? [this.pin] : []), meaning, this.note);
  }

  // Shows the given value. `sized` is the value that sizing chose for this key, if any.
  show(value, sized = "") {
    const { input, pin } = this, hint = sized || this.about.usual;
    this.sized = sized;
    if (input.options) {
      input.options[0].textContent = inPlainWords(hint);
      input.classList.toggle("free", !value);
      if (![...input.options].some((option) => option.value === value)) input.append(element("option", { value }, value));
    } else input.placeholder = hint;
    if (input.value.trim() !== value) input.value = value;
    pin.hidden = !value && !sized && pin !== document.activeElement;
    pin.textContent = value ? "Free" : "Pin";
    pin.ariaLabel = `${pin.textContent} ${this.about.title.toLowerCase()}`;
    pin.classList.toggle("main", Boolean(value));
  }

  // Shows a note under the field. `kind` is "invalid" where its own text is at fault, "fail" for a rejection, and else empty.
  tell(words, kind = "") {
    Object.assign(this.note, { textContent: words, hidden: !words, className: `note ${kind}` });
    this.input.ariaInvalid = String(kind === "invalid");
    if (kind === "invalid") this.row.closest("details")?.setAttribute("open", "");
  }

  get summary() {
    const value = this.input.value.trim();
    return value && `${this.about.title}: ${inPlainWords(value)}`;
  }
}
