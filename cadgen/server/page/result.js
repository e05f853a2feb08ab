// Shows the sized design: its verdict, checks and sizes, and the layout where parts clash.
import { VERDICTS, titleOf } from "./cards.js";
import { button, byId, element, fillList, pointable, shape, spaced } from "./dom.js";

function fillTable(id, rows, point) {
  byId(id).replaceChildren(...rows.map(({ name, label, cells, fails }) => pointable(
    element(
      "tr", { className: fails ? "over" : "" },
      element("th", { scope: "row" }, label),
      ...cells.map((cell) => element("td", {}, cell)),
    ),
    name, point,
  )));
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

// On a narrow screen the result is far below the form, so a bar at the foot repeats its verdict and leads to it.
export function showVerdictBar(words, look) {
  Object.assign(byId("verdict-bar"), { textContent: words && `${words}. See the result`, className: look, hidden: !words });
}

function showAdvice(advice, inWords, follow, hasOwn) {
  const changes = Object.entries(advice?.changes ?? {});
  const words = changes.map(([key, value]) => {
    if (key === "coupling") return `Take the ${titleOf(value)} coupling${hasOwn(value) ? ", without your own values for it" : ""}`;
    return value ? `Set ${inWords(key)} to ${spaced(value)}` : `Let ${inWords(key)} be sized`;
  });
  const apply = () => {
    byId("outcome").focus({ preventScroll: true }); // This button is about to go.
    follow(advice.changes);
  };
  byId("advice").replaceChildren(inWords(advice?.words ?? ""), ...(changes.length ? [button(words.join(". "), apply, { className: "main" })] : []));
}

export function showResult(design, { inWords, follow, point, hasOwn }) {
  byId("design-name").textContent = design.title;
  [byId("verdict").textContent, byId("verdict").className] = VERDICTS[design.verdict];
  showVerdictBar(`${design.title}: ${VERDICTS[design.verdict][0].toLowerCase()}`, VERDICTS[design.verdict][1]);
  const cautions = design.cautions.map((caution) => `Caution: ${inWords(caution)}`);
  fillList("cautions", design.condition ? [inWords(design.condition), ...cautions] : cautions);
  byId("rejection").hidden = design.ok;
  fillList("failures", design.failures.map(inWords));
  fillList("warnings", design.warnings.map(inWords));
  for (const table of ["governing", "others", "sizes", "ratings"]) fillTable(table, design[table], point);
  showAdvice(design.advice, inWords, follow, hasOwn);
  byId("clash").hidden = !design.clash;
  byId("clash").replaceChildren(...(design.clash ? layout(design.clash) : []));
  byId("solids").hidden = !design.ok;
}
