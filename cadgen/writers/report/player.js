// Plays the order of assembly in the 3D view, and fills each <img data-step> with a picture of its step.
// A step has `words` and `moves`. A move has the names of the pieces that are `standing`, each `moving` piece's way
// from its place to where it starts, and the `lead` of its thread if it is screwed on.

const MOVE_MILLISECONDS = 900, PAUSE_MILLISECONDS = 700;

// Returns where each piece of a step stands, once `done` of its moves are made. `done` need not be whole.
function arrangementOf(step, done) {
  const poses = new Map();
  step.moves.forEach(({ standing, moving, lead }, index) => {
    const left = Math.max(0, Math.min(1, index + 1 - done));
    for (const name of [...standing, ...Object.keys(moving)]) {
      if (!poses.has(name)) poses.set(name, { shift: [0, 0, 0], spin: 0 });
    }
    for (const [name, way] of Object.entries(moving)) {
      const pose = poses.get(name);
      pose.shift = pose.shift.map((length, axis) => length + left * way[axis]);
      if (lead) pose.spin += (2 * Math.PI * left * way[2]) / lead;
    }
  });
  return poses;
}

// Whether the latest parts to move came from the driven side, which is then the better side to look from.
function comesFromDrivenSide(steps) {
  const ways = steps.flatMap(({ moves }) => moves.flatMap(({ moving }) => Object.values(moving)));
  return ways.findLast((way) => way[2])?.[2] > 0;
}

// oxlint-disable-next-line no-unused-vars
function player(view, steps) {
  const panel = document.getElementById("player");
  if (!panel || !steps.length) return; // Without WebGL there is no view.
  const [words, play, back, next] = ["step-words", "play", "previous-step", "next-step"].map((id) => document.getElementById(id));
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  let current = -1, frame = 0; // At -1 the view shows the whole.

  function pose(index, done) {
    const step = steps.slice(0, index + 1).findLast(({ moves }) => moves.length);
    if (!step) return view.arrange(null);
    const reached = step === steps[index] ? done : Infinity; // A step of words alone leaves the parts where they are.
    view.arrange(arrangementOf(step, reached), [arrangementOf(step, 0), arrangementOf(step, Infinity)]);
  }

  function go(index, isPlaying = false) {
    cancelAnimationFrame(frame);
    current = index < steps.length ? Math.max(-1, index) : -1;
    play.textContent = isPlaying && current >= 0 ? "Stop" : "Play the assembly";
    words.textContent = current < 0 ? "" : `Step ${current + 1} of ${steps.length}. ${steps[current].words}`;
    if (current < 0) return view.arrange(null);
    const count = steps[current].moves.length, start = performance.now();
    const end = Math.max(2, count) * MOVE_MILLISECONDS + PAUSE_MILLISECONDS;
    const tick = () => {
      const passed = performance.now() - start;
      pose(current, isCalm ? 0 : passed / MOVE_MILLISECONDS);
      if (passed < end) frame = requestAnimationFrame(tick);
      else if (isPlaying) go(current + 1, true);
    };
    tick();
  }

  for (const image of document.querySelectorAll("img")) {
    if (image.dataset.step === undefined) continue;
    const index = Number(image.dataset.step), [width, height] = ["width", "height"].map((side) => 1.5 * Number(image.getAttribute(side)));
    pose(index, 0);
    image.src = view.picture(width, height, comesFromDrivenSide(steps.slice(0, index + 1)));
  }
  view.arrange(null);
  play.addEventListener("click", () => (play.textContent === "Stop" ? go(current) : go(Math.max(0, current), true)));
  back.addEventListener("click", () => go(current < 0 ? steps.length - 1 : current - 1));
  next.addEventListener("click", () => go(current + 1));
  document.getElementById("reset").addEventListener("click", () => go(-1));
  panel.hidden = false;
}
