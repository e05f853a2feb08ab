// The couplings side by side: a picture of each, what it is for, and its verdict on this drive.
import { button, byId, element, shape } from "./dom.js";

export const VERDICTS = { passes: ["Passes", "pass"], caution: ["Passes with caution", "accepted"], rejected: ["Rejected", "fail"] };

function picture(patches) {
  const [across, up] = [0, 1].map((axis) => patches.flatMap(([, corners]) => corners.map((corner) => corner[axis])));
  const [left, top] = [Math.min(...across), Math.min(...up)];
  const viewBox = [left, top, Math.max(...across) - left, Math.max(...up) - top].join(" ");
  return shape("svg", { viewBox, "aria-hidden": "true" }, ...patches.map(([fill, corners]) => shape("polygon", { fill, points: corners.join(" ") })));
}

export class Cards {
  #assumed = {};

  constructor(catalogue, choose) {
    this.kinds = new Map(catalogue.map((each) => [each.coupling, each]));
    for (const name of this.kinds.keys()) {
      byId("cards").append(button("", () => choose(name, this.#assumed[name]), { id: `card-${name}`, className: "card" }));
    }
    this.clear();
  }

  clear() {
    this.show({ best: null, cards: [...this.kinds.keys()].map((coupling) => ({ coupling })) }, (words) => words);
    byId("recommended").replaceChildren();
  }

  show({ best, cards }, inWords) {
    const focused = document.activeElement;
    for (const { coupling, verdict, size, reason, cautions, patches, assumed } of cards) {
      const card = byId(`card-${coupling}`), kind = this.kinds.get(coupling), [words, look] = VERDICTS[verdict] ?? ["", ""];
      const line = (className, text) => (text ? [element("span", { className }, inWords(text))] : []);
      this.#assumed[coupling] = assumed;
      card.className = `card ${look}`;
      card.replaceChildren(
        picture(patches ?? kind.patches),
        element("b", {}, coupling, element("small", {}, kind.origin)),
        ...line("state", [words, size].filter(Boolean).join(": ")),
        ...line("about", kind.about),
        ...line("why", coupling === best ? "" : reason),
        ...(cautions ?? []).flatMap((each) => line("why", `Caution: ${each}`)),
      );
      byId("cards").append(card); // The best comes first.
    }
    if (focused instanceof HTMLElement && focused.matches(".card")) focused.focus({ preventScroll: true });
    const title = best ? `Recommended: the ${best} coupling` : "No coupling does this duty";
    const why = best ? inWords(cards.find((each) => each.coupling === best).reason) : "Each card says what stops it.";
    byId("recommended").replaceChildren(element("h2", {}, title), element("p", {}, why));
  }

  press(shown) {
    for (const name of this.kinds.keys()) byId(`card-${name}`).ariaPressed = String(name === shown);
  }
}
