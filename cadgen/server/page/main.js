// The design is a map from dotted key to text. The address holds it, and everything else follows from it.
import { Latest, post, save, withProgress } from "./api.js";
import { byId, element, mark } from "./dom.js";
import { Form, keysOf } from "./form.js";
import { showCards, showResult } from "./result.js";

const RIVALS = { "duty.power": "duty.torque", "duty.torque": "duty.power" };
const couplings = keysOf(await (await fetch("api/schema")).json());
const form = new Form(change), showParts = viewer();
const sizing = new Latest(), comparing = new Latest(), building = new Latest();
const setAside = new Map(); // Each coupling's own keys, while another is chosen.
let given = new Map();

const chosen = () => given.get("coupling");
const body = () => JSON.stringify(Object.fromEntries(given));
const isOwn = (key) => /^(parameters\.|limits\.(?!outer_diameter$|length$)|accept$)/.test(key) || [...couplings.values()].some((keys) => !keys.has(key));

function complain(message) {
  Object.assign(byId("error"), { textContent: message, hidden: !message });
  form.blame(message);
}

function load(entries) {
  given = new Map([...entries].filter(([, value]) => value));
  form.build(couplings.get(chosen()) ?? couplings.values().next().value, couplings.has(chosen()));
  form.show(given, {});
  for (const name of couplings.keys()) byId(`card-${name}`).ariaPressed = String(name === chosen());
  byId("result").hidden = true;
  showParts([]);
  update();
}

function choose(name) {
  const entries = [...given].filter(([key]) => key !== "coupling");
  setAside.set(chosen(), entries.filter(([key]) => isOwn(key)));
  load([["coupling", name], ...entries.filter(([key]) => !isOwn(key)), ...(setAside.get(name) ?? [])]);
}

function change({ coupling, ...changes }) {
  if (coupling) return choose(coupling);
  for (const [key, text] of Object.entries(changes)) {
    const value = (text ?? "").trim();
    given.delete(value ? RIVALS[key] : key);
    if (value) given.set(key, value);
  }
  form.show(given);
  update();
}

function allowDownloads(files, design) {
  for (const button of byId("downloads").querySelectorAll("button")) button.disabled = !(button.dataset.from === "design" ? design : files);
}

function update() {
  history.replaceState(null, "", `#${new URLSearchParams([...given])}`);
  for (const request of [sizing, comparing, building]) request.cancel();
  const stated = given.has("duty.torque") || given.has("duty.power"), asked = body();
  byId("prompt").textContent = !stated ? "Give a torque, or a power and a speed." : chosen() ? "" : "Pick a coupling.";
  for (const id of ["cards", "result"]) mark(id, stated);
  if (!stated) {
    complain("");
    byId("result").hidden = true;
    return showCards([...couplings.keys()].map((coupling) => ({ coupling, lines: [] })));
  }
  const json = (route) => async (signal) => (await post(route, asked, signal)).json();
  const compared = (cards) => {
    showCards(cards);
    mark("cards", false);
    if (!chosen()) complain("");
  };
  comparing.start(chosen() ? 250 : 60, json("compare"), compared, (error) => chosen() || complain(error.message));
  if (!chosen()) return;
  sizing.start(15, json("summary"), (design) => sized(design, asked), (error) => {
    complain(error.message);
    allowDownloads(false, false);
    byId("building").hidden = true;
  });
}

function sized(design, asked) {
  complain("");
  byId("result").hidden = false;
  mark("result", false);
  showResult(design, change);
  form.show(given, design.sized);
  allowDownloads(design.ok, true);
  if (design.ok) build(asked);
}

function build(asked) {
  const [bar, words] = byId("building").children;
  bar.removeAttribute("value");
  words.textContent = "Building the solids";
  byId("building").hidden = false;
  byId("view").classList.add("stale");
  const ask = async (signal) => withProgress(await post("solids", asked, signal), (share) => { bar.value = share; });
  const finish = (parts) => {
    showParts(parts);
    byId("building").hidden = true;
    byId("view").classList.remove("stale");
  };
  building.start(300, ask, ({ parts }) => finish(parts), (error) => {
    finish([]);
    complain(error.message);
  });
}

for (const name of couplings.keys()) {
  byId("cards").append(element("button", { type: "button", id: `card-${name}`, className: "card", onclick: () => choose(name) }, element("b", {}, name)));
}
byId("downloads").addEventListener("click", async ({ target }) => {
  if (!target.dataset.from) return;
  byId("fetching").textContent = "Writing the files…";
  await post(target.dataset.from, body()).then(save).catch((error) => complain(error.message));
  byId("fetching").textContent = "";
});
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  try {
    const keys = await (await post("open", await file.arrayBuffer())).json();
    setAside.clear();
    load(Object.entries({ name: file.name.replace(/\.[^.]*$/, "").slice(0, 100), ...keys }));
  } catch (error) {
    complain(error.message);
  }
  target.value = "";
});
byId("clear").addEventListener("click", () => {
  setAside.clear();
  load([]);
});
const fromAddress = () => load(new URLSearchParams(location.hash.slice(1)));
addEventListener("hashchange", fromAddress);
fromAddress();
