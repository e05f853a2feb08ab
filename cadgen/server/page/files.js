// The download buttons, the preview of the drawing sheets, and the notes on the 3D print.
import { Latest, post } from "./api.js";
import { byId, element, fillList, say } from "./dom.js";

async function save(response, name) {
  const link = element("a", { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class Files {
  #design = null; // The design on the screen: its `body` to send, and the `stem` of its files' names.
  #waiting = null; // While the next design is being sized: what was pressed meanwhile.
  #pending = new Set();
  #news = "";
  #printing = new Latest();

  constructor(inWords) {
    this.inWords = inWords;
    for (const each of byId("downloads").querySelectorAll("[data-from]")) {
      each.addEventListener("click", ({ detail }) => detail < 2 && this.#whenSized(each, () => this.#download(each.dataset))); // Not on a second click.
    }
    byId("look").addEventListener("click", () => this.#whenSized(byId("look"), () => this.#showSheets()));
  }

  // Forgets the design on the screen. A button that is pressed from now on waits for the next one.
  expect() {
    this.#design = null;
    this.#waiting ??= new Map();
    this.#printing.cancel();
    this.#news = "";
    this.#tell();
    byId("prints").hidden = true;
    byId("sheets").close();
    say("download-error", "");
  }

  // Enables the buttons for this design, or for none if it is null, and serves those that were pressed meanwhile.
  offer(design) {
    const pressed = this.#waiting ?? new Map();
    [this.#design, this.#waiting] = [design, null];
    for (const each of byId("downloads").querySelectorAll("button")) {
      each.ariaDisabled = String(!(each.dataset.from === "design" ? design : design?.ok));
      each.hidden = Boolean(design?.is_bought && each.matches("[data-made]"));
    }
    for (const [each, action] of pressed) this.#whenSized(each, action);
  }

  #whenSized(pressed, action) {
    if (this.#waiting) this.#waiting.set(pressed, action);
    else if (pressed.ariaDisabled !== "true") action();
  }

  askAboutPrints() {
    const { body } = this.#design;
    const show = (lines) => {
      fillList("print-notes", lines.map(this.inWords));
      byId("prints").hidden = false;
    };
    this.#printing.start(0, async (signal) => (await post("prints", body, signal)).json(), show, (error) => show([error.message]));
  }

  #tell() {
    const news = this.#news;
    byId("fetching").textContent = this.#pending.size ? `Writing ${[...this.#pending].join(" and ")}…` : news;
  }

  // Runs `work`, unless a download of that name is under way, and shows which downloads are awaited.
  async #fetching(name, work) {
    if (this.#pending.has(name)) return;
    this.#pending.add(name);
    this.#news = "";
    say("download-error", "");
    this.#tell();
    await work().catch((error) => say("download-error", `${name}: ${this.inWords(error.message)}`));
    this.#pending.delete(name);
    this.#tell();
  }

  #download({ from, as, prints }) {
    const design = this.#design, name = design.stem + as;
    if (prints !== undefined && !design.is_bought) this.askAboutPrints();
    this.#fetching(name, async () => {
      await save(await post(from, design.body), name);
      this.#news = `Saved ${name}${design.body === this.#design?.body ? "" : ". That is the design from before your last change"}.`;
    });
  }

  saveEnquiry(body) {
    this.#fetching("enquiry.html", async () => save(await post("enquiry", body), "enquiry.html"));
  }

  #showSheets() {
    const design = this.#design;
    this.#fetching(`the sheets of ${design.stem}`, async () => {
      const sheets = await (await post("sheets", design.body)).json();
      if (design.stem !== this.#design?.stem) return;
      const pages = sheets.map(([alt, svg]) => element("img", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }));
      byId("pages").replaceChildren(...pages);
      byId("sheets").showModal();
    });
  }
}
