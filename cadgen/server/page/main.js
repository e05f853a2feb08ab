// Joins the parts of the page. Every change goes into the state, and all that is shown follows from that.
import { Latest, post, withProgress } from "./api.js";
import { Cards } from "./cards.js";
import { button, byId, element, markStale, refuse, say } from "./dom.js";
import { Files } from "./files.js";
import { Form } from "./form.js";
import { keysOf } from "./keys.js";
import { Machines } from "./machines.js";
import { showResult, showVerdictBar } from "./result.js";
import { State } from "./state.js";

const [schema, catalogue] = await Promise.all(["schema", "catalogue"].map(async (name) => (await fetch(`api/${name}`)).json()));
const couplings = keysOf(schema), [anyKeys] = couplings.values();
const state = new State(couplings), view = viewer();
const checking = new Latest(), sizing = new Latest(), weighing = new Latest(), building = new Latest();
let shown = ""; // The chosen coupling, or else the recommended one.
let design = null; // The server's last answer for that coupling.

const point = (name) => view.mark(design?.marks[name] ?? []);
const form = new Form(couplings, catalogue, change, point), inWords = (message) => form.inWords(message);
const cards = new Cards(catalogue.couplings, (coupling) => change({ coupling })), files = new Files(inWords), machines = new Machines(change);
const answerOf = (route, body) => async (signal) => (await post(route, body, signal)).json();

function change({ coupling = "", ...changes }, typingIn = "") {
  for (const [each, text] of Object.entries(changes)) state.set(each, text.trim(), shown);
  if (coupling) state.coupling = coupling;
  state.remember(typingIn);
  update();
}

// Advice to take another coupling was tried without the user's own values for that one.
function follow(changes) {
  if (changes.coupling) state.forgetOwn(changes.coupling);
  change(changes);
}

function replaceAll(entries) {
  state.load(entries);
  state.remember();
  afresh();
}

function afresh() {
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

function showNoDesign(words = "") {
  design = null;
  byId("result").hidden = true;
  form.show(state.given(shown), {});
  files.offer(null);
  showVerdictBar(words, "fail");
}

function complain(error) {
  say("error", form.showError(error.message));
  showNoDesign("A value needs mending");
}

function update() {
  for (const request of [checking, sizing, weighing, building]) request.cancel();
  show(state.coupling || (state.isStated ? shown : ""));
  const given = state.given(shown);
  byId("undo").disabled = !history.state?.isStep;
  files.expect();
  if (!design) showVerdictBar("", "");
  form.clearNotes(given);
  showStrays();
  say("error", "");
  for (const id of ["choice", "result"]) markStale(id, state.isStated);
  const missing = given.has("duty.power") ? "Now give the speed." : "Give a power and a speed, or a torque; or start from an example.";
  byId("prompt").textContent = state.isStated ? "" : missing;
  byId("drive").ariaBusy = "true";
  const checked = (problems) => {
    for (const [key, problem] of Object.entries(problems)) form.showProblem(key, problem);
    byId("drive").ariaBusy = "false";
  };
  checking.start(state.isStated ? 15 : 400, answerOf("problems", state.design(state.coupling)), checked, () => checked({}));
  if (!state.isStated) {
    showNoDesign();
    return cards.clear();
  }
  if (state.coupling) size(15, state.coupling);
  weighing.start(state.coupling ? 250 : 120, answerOf("cards", state.everything()), weighed, (error) => {
    cards.clear();
    markStale("choice", false);
    if (state.coupling) return;
    show("");
    complain(error);
  });
}

function weighed(choice) {
  cards.show(choice, state.coupling, inWords);
  markStale("choice", false);
  if (state.coupling) return;
  show(choice.best ?? "");
  if (choice.best) size(0, choice.cards.find((card) => card.coupling === choice.best).opens ?? choice.best);
  else showNoDesign("None of cadgen's couplings does this duty");
}

// Sizes the coupling on the screen. `asked` is its name, or "best" where it is shown as it was weighed.
function size(delay, asked) {
  const body = state.design(shown, asked);
  sizing.start(delay, answerOf("summary", body), (answer) => sized({ ...answer, body }), complain);
}

function sized(answer) {
  const given = state.given(shown), doubts = answer.ok ? machines.doubts(given) : [];
  design = doubts.length ? { ...answer, verdict: "caution", cautions: [...answer.cautions, ...doubts] } : answer;
  byId("result").hidden = false;
  markStale("result", false);
  showResult(design, { inWords, follow, point, hasOwn: (coupling) => state.hasOwn(coupling) });
  form.show(given, design.sized);
  files.offer(design);
  if (design.ok) build(design.body, !design.is_bought && (design.is_printed || [...given.keys()].some((key) => key.startsWith("print."))));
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
  const built = (solids) => {
    finish(machines.around(solids, state.given(shown)));
    if (isPrinted) files.askAboutPrints();
  };
  building.start(300, ask, built, (error) => {
    finish([]);
    complain(error);
  });
}

async function open(file) {
  try {
    const keys = await (await post("open", await file.arrayBuffer())).json();
    replaceAll(Object.entries({ name: file.name.replace(/\.[^.]*$/, "").slice(0, 100), ...keys }));
  } catch (error) {
    refuse(`${file.name} was not opened, and the page is as it was. ${error.message}`);
  }
}

function dropped(event) {
  const all = [...event.dataTransfer.files], designs = all.filter(({ name }) => /\.(ya?ml|json)$/i.test(name));
  if (!all.length) return;
  event.preventDefault();
  if (designs.length) open(designs[0]);
  if (designs.length < all.length) machines.add(all.filter((file) => !designs.includes(file)));
}

function fromAddress() {
  state.recall();
  afresh();
}

byId("examples").append(...Object.entries(catalogue.examples).map(([name, keys]) => button(name, () => replaceAll(Object.entries(keys)))));
byId("skip").addEventListener("click", () => byId("outcome").focus());
byId("verdict-bar").addEventListener("click", () => byId(byId("result").hidden ? "outcome" : "result").scrollIntoView());
byId("layout").addEventListener("keydown", ({ key, target }) => key === "Enter" && target.matches(".field input[type=text]") && byId("outcome").focus());
byId("undo").addEventListener("click", () => history.back());
byId("clear").addEventListener("click", () => {
  machines.clear();
  replaceAll([]);
});
byId("enquiry").addEventListener("click", () => files.saveEnquiry(state.design("")));
byId("check-offer").addEventListener("click", () => change({ coupling: "catalogue" }));
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", async ({ target }) => {
  await open(target.files[0]);
  target.value = "";
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", dropped);
addEventListener("popstate", fromAddress);
fromAddress();
