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
      input.querySelector(".unlisted")?.remove();
      if (![...input.options].some((option) => option.value === value)) input.append(element("option", { value, className: "unlisted" }, value));
    } else input.placeholder = hint;
    if (input.value.trim() !== value) input.value = value;
    pin.hidden = !value && !sized && pin !== document.activeElement;
    pin.textContent = value ? "Free" : "Pin";
    pin.ariaLabel = `${pin.textContent} ${this.about.title.toLowerCase()}`;
    pin.classList.toggle("main", Boolean(value));
  }

  // Shows a note under the field. `kind` is "invalid" where its own text is at fault, and else empty.
  tell(words, kind = "") {
    Object.assign(this.note, { textContent: words, hidden: !words, className: `note ${kind}` });
    this.input.ariaInvalid = String(kind === "invalid");
    if (kind !== "invalid") return;
    this.row.hidden = false;
    this.row.closest("details")?.setAttribute("open", "");
  }

  get summary() {
    const value = this.input.value.trim();
    return value && `${this.about.title}: ${inPlainWords(value)}`;
  }
}

// Returns a file's text. A spreadsheet program saves CSV in one of three encodings.
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0xff) return new TextDecoder("utf-16le").decode(bytes);
  const text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : text;
}

// The field for a maker's table. The design holds the table's text, since a request cannot name a file.
export class TableField extends Field {
  constructor(key, about, changed) {
    super(key, about, changed);
    const picker = element("input", { type: "file", accept: ".csv,.tsv,.txt", hidden: true, id: `file-${key}` });
    picker.addEventListener("change", async () => {
      const [file] = picker.files;
      if (/\.xlsx?$/i.test(file.name)) this.tell("The page takes CSV. Save the workbook as that, or use the command line.", "invalid");
      else changed(await textOf(file), false);
      picker.value = "";
    });
    this.input.readOnly = true;
    this.pin.onclick = () => (this.input.value ? changed("", false) : picker.click());
    this.row.append(picker);
  }

  show(value) {
    this.input.value = value && `${value.split("\n").length} lines`;
    Object.assign(this.pin, { hidden: false, textContent: value ? "Drop" : "Pick", ariaLabel: value ? "Drop the table" : "Pick a table" });
  }
}
