// The user's own machines, from STEP files: a picture of each with its shaft ends marked, and their place in the 3D view.
import { post } from "./api.js";
import { button, byId, element, refuse } from "./dom.js";

const SIDES = ["driving", "driven"], FOUR = [0, 1, 2, 3], [WIDTH, HEIGHT] = [660, 260];
const OF_A_SIDE = ["", "_length", "_key", "_keys", "_flat", "_seat_start", "_seat_end", ...["diameter", "taper", "length", "thread"].map((name) => `_taper.${name}`)];
const decode = (text, Type) => new Type(Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0)).buffer);

// Matrices are 4 × 4, by rows.
const product = (left, right) => FOUR.flatMap((row) => FOUR.map((column) => FOUR.reduce((sum, at) => sum + left[4 * row + at] * right[4 * at + column], 0)));
const moved = (matrix, [x, y, z]) => [0, 4, 8].map((row) => matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z + matrix[row + 3]);

// Draws a machine from the side, with its first end's axis across. Returns a function from a point to its place, in %.
function draw(canvas, file, side) {
  const numbers = decode(file.vertices, Float32Array), corners = decode(file.triangles, Uint32Array), frame = file.ends[0].from_file[side];
  const points = Array.from({ length: numbers.length / 3 }, (_, at) => moved(frame, numbers.subarray(3 * at, 3 * at + 3)));
  const span = (axis) => points.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]);
  const [[left, right], [bottom, top]] = [span(2), span(0)], scale = 0.86 * Math.min(WIDTH / (right - left), HEIGHT / (top - bottom));
  const onCanvas = (point) => [WIDTH / 2 + scale * (point[2] - (left + right) / 2), HEIGHT / 2 - scale * (point[0] - (bottom + top) / 2)];
  const triangles = Array.from({ length: corners.length / 3 }, (_, at) => [0, 1, 2].map((each) => points[corners[3 * at + each]]));
  const pen = canvas.getContext("2d"), nearness = (triangle) => triangle[0][1] + triangle[1][1] + triangle[2][1];
  triangles.sort((one, other) => nearness(one) - nearness(other));
  for (const [a, b, c] of triangles) {
    const [u, v] = [b, c].map((corner) => corner.map((each, axis) => each - a[axis]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    if (normal[1] <= 0) continue;
    pen.fillStyle = pen.strokeStyle = `hsl(212 14% ${42 + (36 * normal[1]) / Math.hypot(...normal)}%)`;
    pen.beginPath();
    for (const corner of [a, b, c]) pen.lineTo(...onCanvas(corner));
    pen.fill();
    pen.stroke();
  }
  return (point) => onCanvas(moved(frame, point)).map((each, axis) => `${(100 * each) / [WIDTH, HEIGHT][axis]}%`);
}

export class Machines {
  #files = [];
  #taken = new Map(); // For each side: the file and the end that it was taken from.
  #pairKeys = [];

  // `changed` is called with the changes by key.
  constructor(changed) {
    this.changed = changed;
    byId("add-machines").addEventListener("click", () => byId("machine-files").click());
    byId("machine-files").addEventListener("change", async ({ target }) => {
      await this.add([...target.files]);
      target.value = "";
    });
  }

  // Reads STEP files. The last two stay: the first as the driving machine, and the second as the driven one.
  async add(files) {
    for (const file of files) {
      byId("reading").textContent = `Reading ${file.name}…`;
      try {
        this.#files = [...this.#files, { name: file.name, ...(await (await post("shafts", file)).json()) }].slice(-2);
      } catch (error) {
        refuse(`${file.name} was not read. ${error.message}`);
      }
    }
    byId("reading").textContent = this.#files.length ? "Press the end that the coupling goes on." : "";
    byId("machine-list").replaceChildren(...this.#files.map((file, at) => this.#figure(file, SIDES[at])));
    byId("machine-list").scrollIntoView({ block: "nearest" });
  }

  clear() {
    this.#files = [];
    this.#taken.clear();
    byId("reading").textContent = "";
    byId("machine-list").replaceChildren();
  }

  #figure(file, side) {
    const canvas = element("canvas", { width: WIDTH, height: HEIGHT, ariaHidden: "true" }), placeOf = draw(canvas, file, side);
    const marks = file.ends.map((end, at) => {
      const mark = button(`${at + 1}`, () => this.#take(file, at, side), { className: "mark main", ariaLabel: `${file.name}, end ${at + 1}: ${end.text}` });
      [mark.style.left, mark.style.top] = placeOf(end.tip);
      if (file.ends.length > 1) mark.classList.add(at % 2 ? "below" : "above"); // Two tips may be close together.
      return mark;
    });
    const lines = file.ends.map((end, at) => element(
      "li", {}, end.text, end.doubt && `. Check it: ${end.doubt}.`, " ",
      ...SIDES.map((each) => button(each, () => this.#take(file, at, each), { ariaLabel: `${file.name}: end ${at + 1} is ${each}` })),
    ));
    return element("figure", {}, element("div", { className: "machine" }, canvas, ...marks), element("figcaption", {}, file.name, element("ol", {}, ...lines)));
  }

  // Gives one side its end. The other side gets the end that faces it, or else the other file's one clear end.
  #take(file, at, side) {
    const otherSide = SIDES.find((each) => each !== side), otherFile = this.#files.find((each) => each !== file);
    const pair = file.pairs.find((each) => each[side] === at), taken = new Map([[side, { file, end: file.ends[at] }]]);
    if (pair) taken.set(otherSide, { file, end: file.ends[pair[otherSide]] });
    else if (otherFile?.is_clear && this.#taken.get(otherSide)?.file !== otherFile) taken.set(otherSide, { file: otherFile, end: otherFile.ends[0] });
    const stale = [...taken.keys()].flatMap((each) => [`page.${each}`, ...OF_A_SIDE.map((name) => `shafts.${each}${name}`)]);
    const cleared = Object.fromEntries([...stale, ...this.#pairKeys].map((key) => [key, ""]));
    this.#pairKeys = Object.keys(pair?.keys ?? {}).filter((key) => !key.startsWith("shafts.driv"));
    this.#taken = new Map([...this.#taken, ...taken]);
    this.changed(Object.assign(cleared, ...[...taken].map(([each, { end }]) => end.keys[each]), pair?.keys));
  }

  // Returns the sides whose shafts are still given as they were read, each with its file and its end.
  #inUse(given) {
    return [...this.#taken].filter(([side, { end }]) => Object.entries(end.keys[side]).every(([key, text]) => given.get(key) === text));
  }

  doubts(given) {
    return this.#inUse(given).filter(([, { end }]) => end.doubt).map(([side, { end }]) => `Check the ${side} shaft: ${end.doubt}.`);
  }

  // Returns the coupling's parts for the 3D view, with the user's machines in place of the plain shafts.
  around({ parts, ends }, given) {
    const used = this.#inUse(given).filter(([side]) => ends[side]), isOneFile = used.length > 1 && used[0][1].file === used[1][1].file && this.#pairKeys.length;
    const machines = used.slice(0, isOneFile ? 1 : 2).map(([side, { file, end }]) => ({
      name: isOneFile ? "machines" : `${side}_machine`, colour: "#b9c2cc", isMachine: true,
      vertices: file.vertices, triangles: file.triangles, matrices: [product(ends[side], end.from_file[side])],
    }));
    return [...parts.filter(({ name }) => !used.some(([side]) => name === `${side}_shaft`)), ...machines];
  }
}
