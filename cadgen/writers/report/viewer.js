// Sets up the 3D view, and returns the function that shows a list of parts in it.
function viewer() {
  const canvas = document.getElementById("view");
  const explode = document.getElementById("explode");
  const cut = document.getElementById("cut");
  const options = { antialias: true, preserveDrawingBuffer: true };
  const context = canvas.getContext("webgl2", options) || canvas.getContext("webgl", options);
  if (!context) {
    document.querySelector(".view").textContent = "The 3D view needs WebGL, which this browser has turned off.";
    return () => {};
  }
  const renderer = new THREE.WebGLRenderer({ canvas, context });
  renderer.setClearColor(0xf7f9fb);
  const scene = new THREE.Scene();
  const camera = new THREE.OrthographicCamera();
  const lamp = new THREE.DirectionalLight(0xffffff, 0.65);
  lamp.position.set(0.4, 0.8, 1);
  camera.add(lamp, lamp.target);
  scene.add(camera, new THREE.AmbientLight(0xffffff, 0.5));

  const decode = (text, Type) => new Type(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);
  const clippingPlanes = [new THREE.Plane(new THREE.Vector3(0, -1, 0), 0)];
  const list = document.getElementById("parts");
  const hidden = new Set();
  let pieces = [];

  function add(part) {
    const label = document.createElement("label"), swatch = document.createElement("i");
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: !hidden.has(part.name), value: part.name });
    box.addEventListener("input", () => (box.checked ? hidden.delete(part.name) : hidden.add(part.name)));
    swatch.style.background = part.colour;
    label.append(box, swatch, part.name);
    list.append(label);
    const geometry = new THREE.BufferGeometry();
    geometry.setAttribute("position", new THREE.BufferAttribute(decode(part.vertices, Float32Array), 3));
    geometry.setIndex(new THREE.BufferAttribute(decode(part.triangles, Uint32Array), 1));
    const skin = new THREE.MeshPhongMaterial({ color: part.colour, flatShading: true, clippingPlanes });
    // Through a cut one sees the part's inside. In a flat colour it reads as the cut face.
    const inside = new THREE.MeshBasicMaterial({
      color: new THREE.Color(part.colour).multiplyScalar(0.8), side: THREE.BackSide, clippingPlanes,
      polygonOffset: true, polygonOffsetFactor: 0, polygonOffsetUnits: -4000,
    });
    for (const numbers of part.matrices) {
      const mesh = new THREE.Mesh(geometry, skin);
      mesh.add(new THREE.Mesh(geometry, inside));
      mesh.applyMatrix4(new THREE.Matrix4().set(...numbers));
      scene.add(mesh);
      const centre = new THREE.Box3().setFromObject(mesh).getCenter(new THREE.Vector3());
      pieces.push({ name: part.name, mesh, home: mesh.position.clone(), centre });
    }
  }
  const spread = new THREE.Vector3(0.7, 0.7, 2.5);
  let yaw = 0.6, pitch = 0.45, zoom = 1;

  function draw() {
    if (!pieces.length || !canvas.clientWidth) return renderer.clear();
    const bounds = new THREE.Box3();
    renderer.localClippingEnabled = cut.checked;
    for (const { name, mesh, home, centre } of pieces) {
      mesh.position.copy(centre).multiply(spread).multiplyScalar(Number(explode.value)).add(home);
      mesh.visible = !hidden.has(name);
      mesh.children[0].visible = cut.checked;
      bounds.expandByObject(mesh);
    }
    const { center, radius } = bounds.getBoundingSphere(new THREE.Sphere());
    const half = (0.85 * radius) / zoom, aspect = canvas.clientWidth / canvas.clientHeight;
    Object.assign(camera, { left: -half * aspect, right: half * aspect, top: half, bottom: -half, near: radius, far: 3 * radius });
    camera.updateProjectionMatrix();
    // X is up and the shaft runs across, with the driving side on the left.
    camera.up.set(1, 0, 0);
    camera.position.set(Math.sin(pitch), Math.cos(pitch) * Math.cos(yaw), -Math.cos(pitch) * Math.sin(yaw));
    camera.position.multiplyScalar(2 * radius).add(center);
    camera.lookAt(center);
    renderer.setPixelRatio(devicePixelRatio);
    renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
    renderer.render(scene, camera);
  }

  function move(across, up, nearer) {
    yaw += across;
    pitch = Math.max(-1.55, Math.min(1.55, pitch + up));
    zoom = Math.max(0.5, Math.min(12, zoom * Math.exp(nearer)));
    draw();
  }

  let last = null;
  canvas.addEventListener("pointerdown", (event) => { last = event; canvas.setPointerCapture(event.pointerId); });
  canvas.addEventListener("lostpointercapture", () => { last = null; });
  canvas.addEventListener("pointermove", (event) => {
    if (!last) return;
    move((event.clientX - last.clientX) / 150, (event.clientY - last.clientY) / 150, 0);
    last = event;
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
    move(...keys[event.key]);
  });
  document.querySelector(".view").addEventListener("input", draw);
  addEventListener("resize", draw);
  return (parts) => {
    for (const { mesh } of pieces) {
      scene.remove(mesh);
      for (const held of [mesh.geometry, mesh.material, mesh.children[0].material]) held.dispose();
    }
    pieces = [];
    list.replaceChildren();
    parts.forEach(add);
    draw();
  };
}
