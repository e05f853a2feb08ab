// Downloads, the sheets to look at, and what there is to know about the print.
import { Latest, post } from "./api.js";
import { byId, element, fillList, say } from "./dom.js";

async function save(response, name) {
  const link = element("a", { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class Files {
  #design = null; // That on the screen: its `body` to send, and the `stem` of its files' names.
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

  // With no design, while the next is being sized, nothing can be fetched.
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

  // Runs `work` once at a time for each name, and says what is being waited for.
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
