// The recommendation, and a card for each coupling. Those that are for another purpose or far from passing are folded away.
import { button, byId, element, shape, spaced } from "./dom.js";

export const VERDICTS = { passes: ["Passes", "pass"], caution: ["Passes with caution", "accepted"], rejected: ["Rejected", "fail"] };
const MOST_IN_SIGHT = 3;
export const titleOf = (coupling) => (coupling === "pin_bush" ? "pin-and-bush" : spaced(coupling));

function picture(patches) {
  const [across, up] = [0, 1].map((axis) => patches.flatMap(([, corners]) => corners.map((corner) => corner[axis])));
  const [left, top] = [Math.min(...across), Math.min(...up)];
  const viewBox = [left, top, Math.max(...across) - left, Math.max(...up) - top].join(" ");
  return shape("svg", { viewBox, "aria-hidden": "true" }, ...patches.map(([fill, corners]) => shape("polygon", { fill, points: corners.join(" ") })));
}

export class Cards {
  #buttons = new Map();

  constructor(catalogue, choose) {
    this.kinds = new Map(catalogue.map((each) => [each.coupling, each]));
    for (const name of this.kinds.keys()) {
      const open = () => {
        byId("more").open = false;
        choose(name);
      };
      this.#buttons.set(name, button("", open, { id: `card-${name}` }));
    }
    this.clear();
  }

  // Shows every coupling with what it is for, as before a drive is stated.
  clear() {
    this.#arrange([...this.kinds.keys()].map((coupling) => ({ coupling })), [], (words) => words);
    byId("cards").className = "";
    byId("recommended").replaceChildren();
    byId("buy").hidden = true;
  }

  // `chosen` is the coupling that the user has chosen, if any. Its card is always in sight.
  show({ best, why, buy, cards }, chosen, inWords) {
    const others = cards.filter((card) => card.is_near && card.coupling !== chosen).slice(0, MOST_IN_SIGHT - Number(Boolean(chosen)));
    const isInSight = (card) => card.coupling === chosen || others.includes(card);
    this.#arrange(cards.filter(isInSight), cards.filter((card) => !isInSight(card)), inWords);
    byId("cards").className = "brief";
    if (!best && !chosen) byId("more").open = true;
    const hasOwn = cards.find((card) => card.coupling === best)?.has_own;
    const title = best ? `Recommended: the ${titleOf(best)} coupling${hasOwn ? ", without your own values for it" : ""}` : "None of cadgen's couplings does this duty";
    byId("recommended").replaceChildren(element("h2", {}, title), element("p", {}, best ? inWords(why) : "Each card says what stops it."));
    byId("buy").hidden = !buy;
    byId("buy-reason").textContent = inWords(buy ?? "");
  }

  #arrange(inSight, folded, inWords) {
    const focused = document.activeElement;
    byId("cards").replaceChildren(...inSight.map((card) => this.#filled(card, inWords)));
    byId("other-cards").replaceChildren(...folded.map((card) => this.#filled(card, inWords)));
    byId("more").hidden = !folded.length;
    byId("more-names").textContent = folded.map((card) => titleOf(card.coupling)).join(", ");
    if (focused instanceof HTMLElement && focused.matches(".card")) focused.focus({ preventScroll: true });
  }

  #filled({ coupling, verdict, size, reason, cautions, condition, patches }, inWords) {
    const card = this.#buttons.get(coupling), kind = this.kinds.get(coupling), [words, look] = VERDICTS[verdict] ?? ["", ""];
    const line = (className, text) => (text ? [element("span", { className }, inWords(text))] : []);
    card.className = `card ${look}`;
    card.title = inWords(reason ?? "");
    card.replaceChildren(
      picture(patches ?? kind.patches),
      element("b", {}, titleOf(coupling), element("small", {}, kind.origin)),
      ...line("state", [words + (condition ? " if aligned" : ""), size].filter(Boolean).join(": ")),
      ...line("about", kind.about),
      ...line("why", reason),
      ...(cautions ?? []).flatMap((each) => line("why", `Caution: ${each}`)),
    );
    return card;
  }

  press(shown) {
    for (const [name, card] of this.#buttons) card.ariaPressed = String(name === shown);
  }
}
