"use strict";
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
/** If there is one: a row of states for each copy of each unit, the copies that are breached, the violated clauses, and a summary. */
const solution = JSON.parse(byId("solution").textContent);
const area = document.querySelector(".picture"), canvas = area.querySelector("canvas");
const pen = canvas.getContext("2d");
// Pixels for a length of 1, from which on boundaries and then points are drawn.
const SHOW_BOUNDARIES = 0.25, SHOW_POINTS = 0.9, MOST_ZOOM = 40, MARGIN = 80;
let chosen = -1, named = null, message = "", view, colours;

const pairs = flat => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
const turn = ([x, y], turns) => [[x, y], [-y, x], [-x, -y], [y, -x]][turns];
const around = points => points.reduce(
  (box, [x, y]) => [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)],
  [Infinity, Infinity, -Infinity, -Infinity]);
const corners = box => [box.slice(0, 2), box.slice(2)];
const meet = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const segments = line => line.slice(1).flatMap((point, i) => [line[i], point]);

function path(points, dots) {
  const result = new Path2D();
  points.forEach(([x, y], i) => {
    if (dots || i % 2 === 0) result.moveTo(x, y);
    if (dots || i % 2 === 1) result.lineTo(dots ? x + 0.001 : x, y);
  });
  return result;
}

const roles = data.roles.map(role => ({
  name: role.name,
  box: around(pairs(role.points)),
  spine: pairs(role.spine),
  tips: pairs(role.tips ?? []),
  boundary: path(pairs(role.boundary), false),
  dots: path(pairs(role.points), true),
}));
let copies = 0;
const units = data.units.map(([number, owner, turns, count, ...places]) => {
  const role = roles[number], [first, last] = pairs(places);
  const move = (point, to) => turn(point, turns).map((value, axis) => value + to[axis]);
  const box = around([first, last].flatMap(to => corners(role.box).map(point => move(point, to))));
  // A run of wires is one line, from its first port to its last.
  const spine = count > 1 ? [move(role.spine[0], first), move(role.spine[2], last)] : role.spine.map(point => move(point, first));
  const copy = i => first.map((from, axis) => from + (last[axis] - from) * i / Math.max(1, count - 1));
  return { role, owner, turns, count, box, spine, move, copy, start: (copies += count) - count };
});
const legs = (data.legs ?? []).map(([owner, ...line]) => ({ owner, line: pairs(line) }));
const free = pairs(data.free);
const breached = new Set(solution?.breaches);
const violated = new Set(data.owners.flatMap(([name], owner) => solution?.violated.includes(Number(/^clause (\d+)/.exec(name)?.[1])) ? [owner] : []));

// The pan-and-zoom component has y downward.
const toScreen = ([x, y]) => [area.clientWidth / 2 + (x - view.x) * view.zoom, area.clientHeight / 2 - (y + view.y) * view.zoom];
const toWorld = (x, y) => [view.x + (x - area.clientWidth / 2) / view.zoom, -view.y - (y - area.clientHeight / 2) / view.zoom];
const frame = ([left, bottom, right, top]) => [left - MARGIN, -top - MARGIN, right + MARGIN, -bottom + MARGIN];
const pointsOf = owner => [
  ...units.filter(unit => owner < 0 || unit.owner === owner).flatMap(unit => corners(unit.box)),
  ...legs.filter(leg => leg.owner === owner).flatMap(leg => leg.line)];

function stroke(shape, ink, width) {
  pen.strokeStyle = colours.getPropertyValue(`--ink-${ink}`);
  pen.lineWidth = width;
  pen.stroke(shape);
}

const lines = (ends, ink, width) => stroke(path(ends.map(toScreen), false), ink, width);
const dots = (places, ink, width) => stroke(path(places.map(toScreen), true), ink, width);
const linesOf = (owners, visible) => [
  ...visible.filter(unit => owners(unit.owner) && unit.role.name !== "insulator").flatMap(unit => unit.spine),
  ...legs.filter(leg => owners(leg.owner)).flatMap(leg => segments(leg.line))];

/** A segment has the state of the port that it ends in. One inside an assembly has none. */
function drawStates(visible, width) {
  const ends = { L: [], R: [], "?": [] };
  for (const unit of visible.filter(each => each.role.name !== "insulator")) {
    const rows = solution.rows.slice(unit.start, unit.start + unit.count);
    if (unit.count > 1 && rows.every(row => row === rows[0])) {
      ends[rows[0][0]].push(...unit.spine);
      continue;
    }
    rows.forEach((row, i) => pairs(unit.role.spine).forEach(segment => {
      const port = unit.role.tips.findIndex(tip => segment.some(end => end[0] === tip[0] && end[1] === tip[1]));
      ends[row[port] ?? (unit.role.tips.length ? "?" : row[0])].push(...segment.map(end => unit.move(end, unit.copy(i))));
    }));
  }
  lines(ends["?"], "guide", width);
  lines(ends.L, "left", width);
  lines(ends.R, "right", width);
}

/** A signal is a line along its tubes. A leg lies on top of the rails' taps and crossings, whose parts are the variable's. */
function drawSignals(visible, near) {
  const width = Math.max(0.8, (near ? 4 : 10) * view.zoom);
  lines(linesOf(owner => violated.has(owner), visible), "fault-area", 4 * width + 6);
  if (solution) {
    drawStates(visible, width);
  } else {
    lines(linesOf(owner => data.owners[owner][1], visible), "rival", width);
    lines(linesOf(owner => !data.owners[owner][1], visible), "diagonal", width);
  }
  lines(linesOf(owner => owner === chosen, visible), "fault", width + 2);
  const hubs = kind => visible.filter(unit => kind.test(unit.role.name)).map(unit => unit.spine[1]);
  dots(hubs(/Tap$/), "point", 3 * width);
  dots(hubs(/^inverter$/), "guide", 3 * width);
  dots(legs.filter(leg => leg.owner === chosen).map(leg => leg.line[0]), "fault", 3 * width + 6);
}

function drawCopies(unit, sight) {
  const [cos, sin] = turn([view.zoom, 0], unit.turns);
  const reach = Math.max(...unit.role.box.map(Math.abs));
  for (let i = 0; i < unit.count; i++) {
    const [x, y] = unit.copy(i);
    if (!meet(sight, [x - reach, y - reach, x + reach, y + reach])) continue;
    pen.save();
    pen.transform(cos, -sin, -sin, -cos, ...toScreen([x, y]));
    stroke(unit.role.boundary, unit === named ? "fault" : "boundary", Math.min(1.3 / view.zoom, 1.5));
    if (view.zoom > SHOW_POINTS) stroke(unit.role.dots, "point", Math.min(2.5, 5 / view.zoom));
    pen.restore();
  }
}

function drawBreaches(visible) {
  const middles = visible.flatMap(unit => Array.from({ length: unit.count }, (_, i) => i)
    .filter(i => breached.has(unit.start + i))
    .map(i => unit.move([0, 1].map(axis => (unit.role.box[axis] + unit.role.box[axis + 2]) / 2), unit.copy(i))));
  dots(middles, "fault", Math.max(12, 20 * view.zoom));
}

/** Labels keep their size, and give way to earlier ones. The user's own variables come first. */
function drawLabels(sight) {
  const taken = [];
  pen.font = "13px sans-serif";
  const rank = ([, owner]) => owner === chosen ? 0 : data.owners[owner][0].startsWith("auxiliary") ? 2 : 1;
  const inView = data.labels.filter(([, , x, y]) => meet(sight, [x, y, x, y]));
  for (const [text, owner, ...place] of inView.sort((a, b) => rank(a) - rank(b))) {
    const [x, y] = toScreen(place), half = pen.measureText(text).width / 2 + 2;
    const box = [x - half, y - 8, x + half, y + 8];
    if (taken.some(other => meet(other, box))) continue;
    taken.push([box[0] - 10, box[1] - 8, box[2] + 10, box[3] + 8]);
    pen.globalAlpha = 0.85;
    pen.fillStyle = colours.getPropertyValue("--paper");
    pen.fillRect(box[0], box[1], 2 * half, 16);
    pen.globalAlpha = 1;
    pen.fillStyle = colours.getPropertyValue(owner === chosen || violated.has(owner) ? "--ink-fault" : "--ink-label");
    pen.fillText(text, x, y);
  }
}

function draw(now = view) {
  view = now;
  colours = getComputedStyle(area);
  canvas.width = area.clientWidth * devicePixelRatio;
  canvas.height = area.clientHeight * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { lineCap: "round", textAlign: "center", textBaseline: "middle" });
  const sight = around([toWorld(0, 0), toWorld(area.clientWidth, area.clientHeight)]);
  const visible = units.filter(unit => meet(sight, unit.box)), near = view.zoom > SHOW_BOUNDARIES;
  drawSignals(visible, near);
  if (near) {
    visible.forEach(unit => drawCopies(unit, sight));
    dots(free.filter(([x, y]) => meet(sight, [x, y, x, y])), "guide", 3);
  } else if (named) {
    lines(named.spine, "fault", 5);
  }
  if (breached.size) drawBreaches(visible);
  drawLabels(sight);
}

function nameUnit(unit = null) {
  const through = unit && legs.filter(leg => leg.owner !== unit.owner && pairs(segments(leg.line)).some(ends => meet(around(ends), unit.box)));
  const carried = [...new Set(through?.map(leg => data.owners[leg.owner][0]))];
  byId("status").textContent = !unit ? message
    : `${unit.role.name} of ${data.owners[unit.owner][0]}${carried.length ? `, on a leg of ${carried[0]}` : ""}${carried.length > 1 ? ` and ${carried.length - 1} more` : ""}`;
  if (unit !== named) {
    named = unit;
    draw();
  }
}

const picture = panZoom(area, {
  box: frame(around(pointsOf(-1))),
  mostZoom: MOST_ZOOM,
  tools: byId("buttons"),
  freeWheel: true,
  draw,
  point(event) {
    const [x, y] = event ? picture.place(event) : [NaN, NaN], slack = 6 / view.zoom;
    const at = reach => units.find(unit => meet(unit.box, [x - reach, -y - reach, x + reach, -y + reach]));
    nameUnit(at(0) ?? at(slack));
  },
  step(by) {
    const sight = around([toWorld(0, 0), toWorld(area.clientWidth, area.clientHeight)]);
    const visible = units.filter(unit => meet(sight, unit.box));
    nameUnit(visible.at((Math.max(visible.indexOf(named), -Math.max(0, by)) + by) % visible.length));
  },
});

/** Returns the owner that a reader means: by a variable's name, by "clause 2", "C2" or "2", or by a clause's text. */
function ownerCalled(text) {
  const plain = words => words.replace(/\s/g, "");
  const spellings = data.owners.map(([name]) => {
    const [, number, clause] = /^clause (\d+) (.*)/.exec(name) ?? [];
    const variable = /variable !?(.*)/.exec(name)?.[1];
    return (number ? [`clause ${number}`, `C${number}`, number, clause] : variable ? [variable, `!${variable}`, `variable ${variable}`] : []).concat(name).map(plain);
  });
  const wanted = plain(text).replace("¬", "!");
  const exact = spellings.findIndex(all => all.includes(wanted));
  return exact >= 0 ? exact : spellings.findIndex(all => all.some(each => each.toLowerCase() === wanted.toLowerCase()));
}

function find(text) {
  chosen = ownerCalled(text);
  message = chosen >= 0 ? data.owners[chosen][0]
    : text ? `Nothing is called "${text}". Try a variable's name, or "clause 1".`
    : `${data.points.toLocaleString("en")} points. Drag to move, scroll or pinch to zoom, point at a part to name it.`;
  nameUnit();
  if (chosen >= 0 || !text) picture.show(frame(around(pointsOf(chosen))));
  else draw();
}

function followAddress() {
  find(byId("find").value = new URLSearchParams(`text=${location.hash.slice(1)}`).get("text"));
}

byId("find").onchange = ({ target }) => {
  find(target.value.trim());
  if (chosen >= 0 || !target.value.trim()) history.pushState(null, "", `#${encodeURIComponent(target.value.trim())}`);
};
addEventListener("popstate", followAddress);
for (const query of ["(prefers-color-scheme: dark)", "print"]) matchMedia(query).addEventListener("change", () => draw());
document.querySelectorAll(solution ? ".unsolved" : ".solved").forEach(element => element.remove());
if (solution) byId("verdict").textContent = solution.summary;
document.title = document.querySelector("h1").textContent = data.title;
new Set(data.owners.map(([name]) => /^(clause \d+)|^variable !?(.*)/.exec(name)?.slice(1).join("")).filter(Boolean))
  .forEach(text => byId("names").append(new Option(text)));
followAddress();
