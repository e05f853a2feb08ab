// Joins the parts of the page. Every change goes into the state, and all that is shown follows from that.
import { Latest, post, withProgress } from "./api.js";
import { Cards } from "./cards.js";
import { button, byId, element, markStale, say } from "./dom.js";
import { Files } from "./files.js";
import { Form } from "./form.js";
import { keysOf } from "./keys.js";
import { showResult } from "./result.js";
import { State } from "./state.js";

const [schema, catalogue] = await Promise.all(["schema", "catalogue"].map(async (name) => (await fetch(`api/${name}`)).json()));
const couplings = keysOf(schema), [anyKeys] = couplings.values();
const state = new State(couplings), view = viewer();
const sizing = new Latest(), weighing = new Latest(), building = new Latest();
let shown = ""; // The chosen coupling, or else the recommended one.
let design = null; // The server's last answer for that coupling.
let edited = ""; // The key that was last changed in its field.

const point = (name) => view.mark(design?.marks[name] ?? []);
const form = new Form(anyKeys, catalogue, change, point), inWords = (message) => form.inWords(message);
const cards = new Cards(catalogue.couplings, choose), files = new Files(inWords);
const answerOf = (route, body) => async (signal) => (await post(route, body, signal)).json();

function change({ coupling = "", ...changes }, typingIn = "", key = "") {
  for (const [each, text] of Object.entries(changes)) state.set(each, text.trim(), shown);
  if (coupling) state.choose(coupling);
  edited = key;
  state.remember(typingIn);
  update();
}

function choose(coupling, assumed) {
  state.choose(coupling, assumed);
  change({});
}

function replaceAll(entries) {
  state.load(entries);
  state.remember();
  afresh();
}

function afresh() {
  edited = "";
  show("");
  view.reset();
  update();
}

// Puts a coupling on the screen, and clears what the last one showed.
function show(coupling) {
  if (coupling !== shown) {
    [shown, design] = [coupling, null];
    byId("result").hidden = true;
    view.reset();
    view.show([]);
  }
  form.build(shown, couplings.get(shown) ?? anyKeys);
  form.show(state.given(shown), design?.sized ?? {});
  cards.press(shown);
}

function showStrays() {
  const items = state.strays(shown).map(([key, value]) => element(
    "li", {}, `The link has ${key} = ${value}, which no field here takes. `,
    button("Remove it", () => { state.set(key, "", shown); change({}); }),
  ));
  byId("strays").replaceChildren(...items);
  byId("strays").hidden = !items.length;
}

function complain(error) {
  say("error", form.showError(error.message, edited));
  byId("result").hidden = true;
}

function update() {
  for (const request of [sizing, weighing, building]) request.cancel();
  show(state.coupling || (state.isStated ? shown : ""));
  const given = state.given(shown);
  byId("undo").disabled = !history.state?.isStep;
  files.offer(null);
  form.clearNotes(given);
  showStrays();
  say("error", "");
  for (const id of ["cards", "result"]) markStale(id, state.isStated);
  const missing = given.has("duty.power") ? "Now give the speed." : "Give a power and a speed, or a torque; or start from an example.";
  byId("prompt").textContent = state.isStated ? "" : missing;
  if (!state.isStated) {
    byId("result").hidden = true;
    return cards.clear();
  }
  if (state.coupling) size(15);
  weighing.start(state.coupling ? 250 : 120, answerOf("cards", state.everything()), weighed, (error) => {
    cards.clear();
    markStale("cards", false);
    if (!state.coupling) complain(error);
  });
}

function weighed(choice) {
  cards.show(choice, inWords);
  markStale("cards", false);
  if (state.coupling) return;
  const best = choice.cards.find((card) => card.coupling === choice.best);
  show(choice.best ?? "");
  if (best) size(0, best.assumed);
  else form.tell(edited, "With this value, no coupling does the duty.", "fail");
}

function size(delay, assumed = {}) {
  const body = JSON.stringify({ ...JSON.parse(state.design(shown)), ...assumed });
  sizing.start(delay, answerOf("summary", body), (answer) => sized({ ...answer, body }), complain);
}

function sized(answer) {
  const given = state.given(shown);
  design = answer;
  byId("result").hidden = false;
  markStale("result", false);
  showResult(design, { inWords, follow: change, point });
  form.show(given, design.sized);
  files.offer(design);
  if (!design.ok) return form.tell(edited, `Rejected. ${inWords(design.failures[0])}`, "fail");
  const isPrinted = catalogue.printed.includes(given.get("material")) || [...given.keys()].some((key) => key.startsWith("print."));
  build(design.body, isPrinted);
}

function build(body, isPrinted) {
  const bar = byId("building").firstElementChild;
  bar.removeAttribute("value");
  byId("building").hidden = false;
  byId("view").classList.add("stale");
  const ask = async (signal) => withProgress(await post("solids", body, signal), (share) => { bar.value = share; });
  const finish = (parts) => {
    view.show(parts);
    byId("building").hidden = true;
    byId("view").classList.remove("stale");
  };
  const built = ({ parts }) => {
    finish(parts);
    if (isPrinted) files.askAboutPrints();
  };
  building.start(300, ask, built, (error) => {
    finish([]);
    complain(error);
  });
}

byId("examples").append(...Object.entries(catalogue.examples).map(([name, keys]) => button(name, () => replaceAll(Object.entries(keys)))));
byId("skip").addEventListener("click", () => byId("outcome").focus());
byId("layout").addEventListener("keydown", ({ key, target }) => key === "Enter" && target.matches(".field input") && byId("outcome").focus());
byId("undo").addEventListener("click", () => history.back());
byId("clear").addEventListener("click", () => replaceAll([]));
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  try {
    const keys = await (await post("open", await file.arrayBuffer())).json();
    replaceAll(Object.entries({ name: file.name.replace(/\.[^.]*$/, "").slice(0, 100), ...keys }));
  } catch (error) {
    say("error", `${file.name} was not opened. ${error.message}`);
  }
  target.value = "";
});
function fromAddress() {
  state.recall();
  afresh();
}
addEventListener("popstate", fromAddress);
fromAddress();
