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
  #pending = new Set();
  news = "";
  #printing = new Latest();

  constructor(inWords) {
    this.inWords = inWords;
    for (const each of byId("downloads").querySelectorAll("[data-from]")) {
      each.addEventListener("click", ({ detail }) => detail < 2 && this.#download(each.dataset)); // Not on a second click.
    }
    byId("look").addEventListener("click", () => this.#showSheets());
  }

  // Enables the buttons for this design. It is null while the next is being sized, and then all are disabled.
  offer(design) {
    this.#design = design;
    this.#printing.cancel();
    byId("prints").hidden = true;
    say("download-error", "");
    for (const each of byId("downloads").querySelectorAll("button")) {
      each.ariaDisabled = String(!(each.dataset.from === "design" ? design : design?.ok));
    }
  }

  askAboutPrints() {
    const { body } = this.#design;
    const show = (lines) => {
      fillList("print-notes", lines.map(this.inWords));
      byId("prints").hidden = false;
    };
    this.#printing.start(0, async (signal) => (await post("prints", body, signal)).json(), show, (error) => show([error.message]));
  }

  // Runs `work`, unless a download of that name is under way, and shows which downloads are awaited.
  async #fetching(name, work) {
    if (this.#pending.has(name)) return;
    const tell = () => { byId("fetching").textContent = this.#pending.size ? `Writing ${[...this.#pending].join(" and ")}…` : this.news; };
    this.#pending.add(name);
    this.news = "";
    say("download-error", "");
    tell();
    await work().catch((error) => say("download-error", `${name}: ${this.inWords(error.message)}`));
    this.#pending.delete(name);
    tell();
  }

  #download({ from, as, prints }) {
    const design = this.#design;
    if (!design || !(design.ok || from === "design")) return;
    if (prints !== undefined) this.askAboutPrints();
    const name = design.stem + as;
    this.#fetching(name, async () => {
      await save(await post(from, design.body), name);
      this.news = `Saved ${name}${design.body === this.#design?.body ? "" : ". That is the design from before your last change"}.`;
    });
  }

  #showSheets() {
    const design = this.#design;
    if (!design?.ok) return;
    this.#fetching("the sheets", async () => {
      const sheets = await (await post("sheets", design.body)).json();
      if (design.body !== this.#design?.body) return;
      const pages = sheets.map(([alt, svg]) => element("img", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }));
      byId("pages").replaceChildren(...pages);
      byId("sheets").showModal();
    });
  }
}
