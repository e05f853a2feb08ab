// The 3D view, in plain WebGL 2: flat-shaded meshes under an orthographic camera. With no library, nothing is fetched.
// X is up and the shaft runs across, with the driving side on the left.

const VERTEX_SHADER = `#version 300 es
  in vec3 corner;
  uniform mat4 placement;
  uniform vec3 shift, centre, scale;
  uniform mat3 turn;
  uniform float spin;
  out vec3 world, seen;
  void main() {
    world = (vec4(corner, 1.0) * placement).xyz;
    world = vec3(mat2(cos(spin), sin(spin), -sin(spin), cos(spin)) * world.xy, world.z) + shift;
    seen = (world - centre) * turn;
    gl_Position = vec4(seen * scale, 1.0);
  }`;

// Through a cut one sees a part's inside. In a flat colour, and a little nearer, it reads as the cut face.
const FRAGMENT_SHADER = `#version 300 es
  precision highp float;
  in vec3 world, seen;
  uniform vec3 colour;
  uniform bool cut;
  out vec4 pixel;
  void main() {
    float light = 0.5 + 0.65 * max(0.0, dot(normalize(cross(dFdx(seen), dFdy(seen))), normalize(vec3(0.4, 0.8, 1.0))));
    if (cut ? world.y > 0.0 : !gl_FrontFacing) discard;
    gl_FragDepth = gl_FragCoord.z - (gl_FrontFacing ? 0.0 : 0.0003);
    pixel = vec4(colour * (gl_FrontFacing ? light : 0.8), 1.0);
  }`;

const SPREAD = [0.7, 0.7, 2.5]; // How far a piece flies out when exploded, for each millimetre that it is off centre.
const AXES = [0, 1, 2];
const FIRST_SIGHT = [0.6, 0.45, 1]; // Yaw, pitch and zoom.
const MARK = [0.95, 0.1, 0.6];

/** @param {WebGL2RenderingContext} gl */
function linkProgram(gl) {
  const program = gl.createProgram();
  for (const [kind, source] of new Map([[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]])) {
    const shader = gl.createShader(kind);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  return program;
}

// The box round a mesh as it is placed. `matrix` is 4 × 4, by rows.
function placedBox(corners, matrix) {
  const low = [Infinity, Infinity, Infinity], high = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < corners.length; at += 3) {
    for (const axis of AXES) {
      const row = 4 * axis;
      const value = matrix[row] * corners[at] + matrix[row + 1] * corners[at + 1] + matrix[row + 2] * corners[at + 2] + matrix[row + 3];
      low[axis] = Math.min(low[axis], value);
      high[axis] = Math.max(high[axis], value);
    }
  }
  return { low, high };
}

// Sets up the 3D view. It can `show` a list of parts, `mark` some of them by name, `arrange` their pieces for a step of
// assembly, take a `picture`, and be `reset`.
// oxlint-disable-next-line no-unused-vars
function viewer() {
  const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("view"));
  const [explode, cut] = ["explode", "cut"].map((id) => /** @type {HTMLInputElement} */ (document.getElementById(id)));
  const gl = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
  if (!gl) {
    document.querySelector(".view").textContent = "The 3D view needs WebGL 2, which this browser has turned off.";
    return { show: (_parts) => {}, mark: (_names) => {}, reset: () => {}, arrange: (_poses, _frames) => {}, picture: (_width, _height, _fromDrivenSide) => "" };
  }
  const program = linkProgram(gl), uniform = (name) => gl.getUniformLocation(program, name);
  const decode = (text, Type) => new Type(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);
  const list = document.getElementById("parts"), hidden = new Set();
  let pieces = [], buffers = [], marked = [], [yaw, pitch, zoom] = FIRST_SIGHT;
  let arranged = null, framed = [];

  function upload(target, numbers) {
    const buffer = gl.createBuffer();
    gl.bindBuffer(target, buffer);
    gl.bufferData(target, numbers, gl.STATIC_DRAW);
    buffers.push(buffer);
    return buffer;
  }

  function add(part) {
    const label = document.createElement("label"), swatch = document.createElement("i");
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: !hidden.has(part.name), value: part.name });
    box.addEventListener("input", () => (box.checked ? hidden.delete(part.name) : hidden.add(part.name)));
    swatch.style.background = part.colour;
    label.append(box, swatch, part.name.replaceAll("_", " "));
    if (!part.onlyInSteps) list.append(label);
    const corners = decode(part.vertices, Float32Array), triangles = decode(part.triangles, Uint32Array);
    const mesh = {
      name: part.name,
      onlyInSteps: part.onlyInSteps,
      isMachine: part.isMachine,
      colour: [1, 3, 5].map((at) => parseInt(part.colour.slice(at, at + 2), 16) / 255),
      corners: upload(gl.ARRAY_BUFFER, corners),
      triangles: upload(gl.ELEMENT_ARRAY_BUFFER, triangles),
      count: triangles.length,
    };
    pieces.push(...part.matrices.map((matrix, copy) => ({ ...mesh, id: `${part.name} ${copy}`, matrix, ...placedBox(corners, matrix) })));
  }

  // Returns the pieces that show, each with its `shift` and `spin`: those of a step's `poses`, or else all, as exploded.
  function posed(poses) {
    if (poses) return pieces.filter(({ id }) => poses.has(id)).map((piece) => ({ ...piece, ...poses.get(piece.id) }));
    const flown = ({ low, high }) => AXES.map((axis) => (SPREAD[axis] * Number(explode.value) * (low[axis] + high[axis])) / 2);
    return pieces.filter((piece) => !piece.onlyInSteps).map((piece) => ({ ...piece, shift: flown(piece), spin: 0 }));
  }

  function aim(inFrame) {
    const own = inFrame.filter((piece) => !piece.isMachine); // A machine may be far larger than the coupling.
    const ends = (corner, pick) => AXES.map((axis) => pick(...own.map((piece) => piece[corner][axis] + piece.shift[axis])));
    const low = ends("low", Math.min), high = ends("high", Math.max);
    const diagonal = (box) => Math.hypot(...AXES.map((axis) => box.high[axis] - box.low[axis]));
    const radius = diagonal({ low, high }) / 2, machines = inFrame.filter((piece) => piece.isMachine).map(diagonal);
    const half = ((machines.length ? 1.6 : 0.85) * radius) / zoom, depth = 1.01 * radius + 3 * Math.max(0, ...machines);
    const [sy, cy, sp, cp] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch), Math.cos(pitch)];
    const right = [0, sy, cy], up = [cp, -sp * cy, sp * sy], towardsEye = [sp, cp * cy, -cp * sy];
    gl.uniformMatrix3fv(uniform("turn"), false, [...right, ...up, ...towardsEye]);
    gl.uniform3fv(uniform("centre"), AXES.map((axis) => (low[axis] + high[axis]) / 2));
    gl.uniform3f(uniform("scale"), canvas.height / (half * canvas.width), 1 / half, -1 / depth);
  }

  function draw() {
    drawAt(canvas.clientWidth * devicePixelRatio, canvas.clientHeight * devicePixelRatio);
  }

  function drawAt(width, height) {
    canvas.width = width;
    canvas.height = height;
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.clearColor(0.969, 0.976, 0.984, 1);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    if (!pieces.length || !canvas.width) return;
    const showing = posed(arranged);
    aim(arranged ? framed.flatMap(posed) : showing);
    gl.enable(gl.DEPTH_TEST);
    gl.enableVertexAttribArray(0);
    gl.uniform1i(uniform("cut"), Number(cut.checked));
    const paint = (piece) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, piece.corners);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, piece.triangles);
      gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
      gl.uniformMatrix4fv(uniform("placement"), false, piece.matrix);
      gl.uniform3fv(uniform("shift"), piece.shift);
      gl.uniform1f(uniform("spin"), piece.spin);
      gl.uniform3fv(uniform("colour"), marked.includes(piece.name) ? MARK : piece.colour);
      gl.drawElements(gl.TRIANGLES, piece.count, gl.UNSIGNED_INT, 0);
    };
    showing.filter(({ name }) => !hidden.has(name) && !marked.includes(name)).forEach(paint);
    gl.clear(gl.DEPTH_BUFFER_BIT); // A marked part shows through those round it.
    showing.filter(({ name }) => marked.includes(name)).forEach(paint);
  }

  // Shows only the pieces that have one of these `poses`, or with null the whole. The camera takes in all the `frames`.
  function arrange(poses, frames = []) {
    arranged = poses;
    framed = frames;
    draw();
  }

  function picture(width, height, fromDrivenSide) {
    const before = yaw;
    yaw = fromDrivenSide ? -FIRST_SIGHT[0] : FIRST_SIGHT[0];
    drawAt(width, height);
    yaw = before;
    return canvas.toDataURL();
  }

  function mark(names) {
    if (names.join() === marked.join()) return;
    marked = names;
    draw();
  }

  function reset() {
    [yaw, pitch, zoom] = FIRST_SIGHT;
    [explode.value, cut.checked, marked] = ["0", false, []];
    hidden.clear();
    for (const box of list.querySelectorAll("input")) box.checked = true;
    draw();
  }

  function move(across, up, nearer) {
    yaw += across;
    pitch = Math.max(-1.55, Math.min(1.55, pitch + up));
    zoom = Math.max(0.5, Math.min(12, zoom * Math.exp(nearer)));
    draw();
  }

  const touching = new Map(); // The last event of each pointer that is down. One turns the view, and two pinch it.
  const apart = (one, other) => Math.max(1, Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY));
  canvas.addEventListener("pointerdown", (event) => { touching.set(event.pointerId, event); canvas.setPointerCapture(event.pointerId); });
  canvas.addEventListener("lostpointercapture", (event) => touching.delete(event.pointerId));
  canvas.addEventListener("pointermove", (event) => {
    const last = touching.get(event.pointerId), other = [...touching.values()].find((each) => each !== last);
    if (!last) return;
    if (other) move(0, 0, Math.log(apart(event, other) / apart(last, other)));
    else move((event.clientX - last.clientX) / 150, (event.clientY - last.clientY) / 150, 0);
    touching.set(event.pointerId, event);
  });
  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return; // A plain wheel scrolls the page.
    event.preventDefault();
    move(0, 0, -event.deltaY / 400);
  }, { passive: false });
  const keys = {
    ArrowLeft: [-0.15, 0, 0], ArrowRight: [0.15, 0, 0], ArrowUp: [0, -0.15, 0], ArrowDown: [0, 0.15, 0],
    "+": [0, 0, 0.2], "=": [0, 0, 0.2], "-": [0, 0, -0.2],
  };
  canvas.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const [across, up, nearer] = keys[event.key];
    move(across, up, nearer);
  });
  document.querySelector(".view").addEventListener("input", draw);
  addEventListener("resize", draw);
  document.getElementById("reset").addEventListener("click", reset);

  function show(parts) {
    for (const buffer of buffers) gl.deleteBuffer(buffer);
    pieces = [];
    buffers = [];
    list.replaceChildren();
    parts.forEach(add);
    draw();
  }

  return { show, mark, reset, arrange, picture };
}
