// The 3D view. Where the browser cannot draw it, the still picture stays.
(async () => {
  const find = (selector) => document.querySelector(selector);
  const canvas = find("#stage canvas");
  const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
  if (!context || !window.THREE || !window.DecompressionStream) return;

  const data = JSON.parse(find("#scene").textContent);
  const packed = Uint8Array.from(atob(data.meshes), (letter) => letter.charCodeAt(0));
  const bytes = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

  const shapes = data.parts.map((part) => {
    let corner = 0;
    const index = Uint32Array.from(new Int32Array(bytes, part.at, part.indices), (step) => (corner += step));
    const steps = new Uint16Array(bytes, part.at + 4 * part.indices, 3 * part.corners);
    const points = Float32Array.from(steps, (step, i) => part.low[i % 3] + step * part.step[i % 3]);
    const geometry = new THREE.BufferGeometry().setIndex(new THREE.BufferAttribute(index, 1));
    geometry.setAttribute("position", new THREE.BufferAttribute(points, 3));
    return [geometry, new THREE.MeshPhongMaterial({ color: new THREE.Color(...part.colour), flatShading: true })];
  });

  const machine = new THREE.Group();
  const groups = new Map();
  function groupAt(path) {
    if (!path.length) return machine;
    const key = path.join("/");
    if (!groups.has(key)) {
      const group = new THREE.Group();
      groupAt(path.slice(0, -1)).add(group);
      groups.set(key, group);
      addSwitch(group, path);
    }
    return groups.get(key);
  }
  function addSwitch(group, path) {
    group.visible = !data.hidden.includes(path.at(-1));
    const box = Object.assign(document.createElement("input"), { type: "checkbox", checked: group.visible, name: path.at(-1) });
    box.addEventListener("change", () => { group.visible = box.checked; draw(); });
    const label = document.createElement("label");
    label.style.paddingLeft = `${path.length - 1}em`;
    label.append(box, " " + path.at(-1).replaceAll("_", " "));
    find("#controls").append(label);
  }
  for (const placed of data.placed) {
    const mesh = new THREE.Mesh(...shapes[placed.part]);
    mesh.name = data.parts[placed.part].name;
    mesh.applyMatrix4(new THREE.Matrix4().fromArray(placed.matrix));
    groupAt(placed.path).add(mesh);
  }

  // Exploding moves each thing away from the middle of the group that holds it.
  const boxOf = (thing) => new THREE.Box3().setFromObject(thing);
  const middleOf = (thing) => boxOf(thing).getCenter(new THREE.Vector3());
  const moves = [machine, ...groups.values()].flatMap((group) => {
    const middle = middleOf(group);
    return group.children.map((thing) => {
      const way = middleOf(thing).sub(middle).multiplyScalar(thing.isMesh ? 0.45 : 0.7);
      return { thing, home: thing.position.clone(), way };
    });
  });

  const size = boxOf(machine).getSize(new THREE.Vector3()).length();
  const [x, y, z] = data.eye;
  const view = { target: middleOf(machine), distance: 1.7 * size, turn: Math.atan2(y, x), rise: Math.atan2(z, Math.hypot(x, y)), apart: 0 };
  const camera = new THREE.PerspectiveCamera(28, 1, size / 200, size * 30);
  camera.up.set(0, 0, 1);
  const lamp = new THREE.DirectionalLight(0xffffff, 0.65);
  lamp.position.set(-0.35, 0.6, 0.72);
  camera.add(lamp, lamp.target);
  const scene = new THREE.Scene().add(machine, camera, new THREE.AmbientLight(0xffffff, 0.5));
  scene.background = new THREE.Color("white");
  const renderer = new THREE.WebGLRenderer({ canvas, context });
  renderer.setPixelRatio(devicePixelRatio);

  function draw() {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (!width) return;
    renderer.setSize(width, height, false);
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    const level = Math.cos(view.rise);
    const distance = view.distance * (1 + 0.6 * view.apart) * Math.max(1, 1.4 / camera.aspect);
    camera.position.set(level * Math.cos(view.turn), level * Math.sin(view.turn), Math.sin(view.rise));
    camera.position.multiplyScalar(distance).add(view.target);
    camera.lookAt(view.target);
    renderer.render(scene, camera);
  }

  find("#explode").addEventListener("input", (event) => {
    view.apart = Number(event.target.value);
    for (const { thing, home, way } of moves) thing.position.copy(home).addScaledVector(way, view.apart);
    draw();
  });
  let last = null;
  canvas.addEventListener("pointerdown", (event) => { last = event; canvas.setPointerCapture(event.pointerId); });
  canvas.addEventListener("lostpointercapture", () => { last = null; });
  canvas.addEventListener("pointermove", (event) => {
    if (!last) return;
    const right = (event.clientX - last.clientX) / canvas.clientHeight;
    const down = (event.clientY - last.clientY) / canvas.clientHeight;
    last = event;
    if (event.shiftKey || event.buttons > 1) {
      view.target.add(new THREE.Vector3(-right, down, 0).multiplyScalar(view.distance / 2).applyQuaternion(camera.quaternion));
    } else {
      view.turn -= 4 * right;
      view.rise = THREE.MathUtils.clamp(view.rise + 3 * down, -1.55, 1.55);
    }
    draw();
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    view.distance = THREE.MathUtils.clamp(view.distance * 1.15 ** Math.sign(event.deltaY), size / 30, 6 * size);
    draw();
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("click", (event) => {
    const ray = new THREE.Raycaster();
    ray.setFromCamera({ x: 2 * event.offsetX / canvas.clientWidth - 1, y: 1 - 2 * event.offsetY / canvas.clientHeight }, camera);
    const shown = [];
    machine.traverseVisible((thing) => thing.isMesh && shown.push(thing));
    find("#picked").textContent = ray.intersectObjects(shown, false)[0]?.object.name ?? "";
  });

  find("#viewer").hidden = false;
  new ResizeObserver(draw).observe(canvas);
  draw();
  find("#model").classList.add("live");
})();
