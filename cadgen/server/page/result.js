// The sized design: its verdict, checks and sizes, and the layout where parts clash.
import { byId, element, spaced } from "./dom.js";

const VERDICTS = { passes: ["Passes", "pass"], caution: ["Passes with caution", "accepted"], rejected: ["Rejected", "fail"] };

function fillList(id, lines) {
  byId(id).replaceChildren(...lines.map((line) => element("li", {}, line)));
  byId(id).hidden = !lines.length;
}

function fillTable(id, rows) {
  byId(id).replaceChildren(...rows.map(([name, ...cells]) => element(
    "tr", { className: cells.includes(false) ? "over" : "" },
    element("th", { scope: "row" }, spaced(name)),
    ...cells.filter((cell) => typeof cell === "string").map((cell) => element("td", {}, cell)),
  )));
}

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function layout({ title, circles, discs, bars }) {
  const reach = 1.04 * Math.max(
    ...discs.map(([x, y, size]) => Math.hypot(x, y) + size / 2),
    ...bars.flatMap(([corners]) => corners.map((corner) => Math.hypot(...corner))),
  );
  return [
    shape(
      "svg", { viewBox: [-reach, -reach, 2 * reach, 2 * reach].join(" "), role: "img", "aria-label": title },
      ...circles.map((size) => shape("circle", { r: size / 2, class: "circle" })),
      ...discs.map(([cx, cy, size, red]) => shape("circle", { cx, cy, r: size / 2, class: red ? "disc red" : "disc" })),
      ...bars.map(([corners, red]) => shape("polygon", { points: corners.join(" "), class: red ? "rope red" : "rope" })),
    ),
    element("figcaption", {}, title),
  ];
}

export function showResult(design, follow) {
  byId("design-name").textContent = design.name;
  [byId("verdict").textContent, byId("verdict").className] = VERDICTS[design.verdict];
  fillList("cautions", design.cautions.map((caution) => `Caution: ${caution}`));
  byId("rejection").hidden = design.ok;
  fillList("failures", design.failures);
  fillList("warnings", design.warnings);
  for (const table of ["governing", "others", "sizes", "ratings"]) fillTable(table, design[table]);
  const changes = Object.entries(design.advice?.changes ?? {});
  const words = changes.map(([key, value]) => (value ? `${key.split(".").pop()} = ${value}` : `free ${key.split(".").pop()}`));
  const button = element("button", { type: "button", className: "main" }, `Apply: ${spaced(words.join(", "))}`);
  button.addEventListener("click", () => {
    byId("downloads").lastElementChild.previousElementSibling.focus({ preventScroll: true }); // This button is about to go.
    follow(design.advice.changes);
  });
  byId("advice").replaceChildren(design.advice?.words ?? "", ...(changes.length ? [button] : []));
  byId("clash").hidden = !design.clash;
  byId("clash").replaceChildren(...(design.clash ? layout(design.clash) : []));
  byId("solids").hidden = !design.ok;
}

export function showCards(cards) {
  for (const { coupling, ok, verdict, lines } of cards) {
    const card = byId(`card-${coupling}`), title = ok === false ? ["Rejected:"] : [];
    card.className = `card ${ok === undefined ? "" : VERDICTS[verdict ?? "rejected"][1]}`;
    card.title = ok === false ? lines.join(" ") : "";
    card.replaceChildren(element("b", {}, coupling), ...[...title, ...lines].map((line) => element("span", {}, line)));
  }
}
