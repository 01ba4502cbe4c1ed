"use strict";

/**
 * Lets a picture be moved and zoomed by dragging, pinching, the wheel, keys and buttons.
 * A box is [left, top, right, bottom] in the picture's coordinates, in which y grows downward.
 *
 * box: all of the picture. mostZoom: pixels for a length of 1. tools: where the buttons go.
 * draw(view): shows the view. point(event): names what is under the pointer; null when that has left.
 * step(by): names the next or the last part. freeWheel: whether the wheel zooms without Ctrl.
 */
function panZoom(area, { box, mostZoom, tools, draw, point, step, freeWheel }) {
  const PER_PIXEL = 0.002, MOST_PER_EVENT = 2, TAP = 6, KEY_STEP = 60;
  const view = { x: 0, y: 0, zoom: 1 };
  const pointers = new Map();
  let framed = box, travelled = 0;

  const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
  const fitting = ([left, top, right, bottom]) =>
    Math.min(area.clientWidth / (right - left), area.clientHeight / (bottom - top)) || 1;
  const offset = ({ clientX, clientY }) => {
    const { left, top, width, height } = area.getBoundingClientRect();
    return [clientX - left - width / 2, clientY - top - height / 2];
  };

  function changed() {
    view.x = clamp(view.x, box[0], box[2]);
    view.y = clamp(view.y, box[1], box[3]);
    area.classList.toggle("zoomed", view.zoom > 1.01 * fitting(box));
    draw(view);
  }

  function show(part = box) {
    framed = part;
    Object.assign(view, { x: (part[0] + part[2]) / 2, y: (part[1] + part[3]) / 2, zoom: fitting(part) });
    changed();
  }

  /** Zooms about a place, given from the middle in pixels, and then moves the picture. */
  function move(factor, [x, y] = [0, 0], [right, down] = [0, 0]) {
    const least = fitting(box) / 2, zoom = clamp(view.zoom * factor, least, Math.max(mostZoom, 4 * least));
    view.x += x / view.zoom - (x + right) / zoom;
    view.y += y / view.zoom - (y + down) / zoom;
    view.zoom = zoom;
    framed = null;
    changed();
  }

  function grip() {
    const [[ax, ay], [bx, by] = [ax, ay]] = pointers.values();
    return { middle: [(ax + bx) / 2, (ay + by) / 2], span: Math.hypot(ax - bx, ay - by) };
  }

  area.addEventListener("pointerdown", event => {
    travelled = pointers.size ? Infinity : 0;
    pointers.set(event.pointerId, offset(event));
    area.setPointerCapture(event.pointerId);
  });
  area.addEventListener("pointermove", event => {
    if (!pointers.has(event.pointerId)) return point?.(event);
    const before = grip();
    pointers.set(event.pointerId, offset(event));
    const after = grip(), by = after.middle.map((value, axis) => value - before.middle[axis]);
    travelled += Math.hypot(...by);
    move(before.span && after.span ? after.span / before.span : 1, before.middle, by);
  });
  area.addEventListener("pointerup", event => travelled < TAP && point?.(event));
  area.addEventListener("lostpointercapture", event => event.target === area && pointers.delete(event.pointerId));
  area.addEventListener("pointerleave", event => event.pointerType === "mouse" && point?.(null));
  area.addEventListener("dblclick", () => show());
  area.addEventListener("wheel", event => {
    if (!freeWheel && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * [1, 32, area.clientHeight][event.deltaMode];
    move(clamp(Math.exp(-PER_PIXEL * pixels), 1 / MOST_PER_EVENT, MOST_PER_EVENT), offset(event));
  }, { passive: false });

  const pan = (right, down) => () => move(1, [0, 0], [right * KEY_STEP, down * KEY_STEP]);
  const keys = {
    "+": () => move(1.5), "=": () => move(1.5), "-": () => move(1 / 1.5), 0: () => show(),
    ArrowLeft: pan(1, 0), ArrowRight: pan(-1, 0), ArrowUp: pan(0, 1), ArrowDown: pan(0, -1),
    ...(step && { n: () => step(1), p: () => step(-1), Escape: () => point(null) }),
  };
  area.tabIndex = 0;
  area.addEventListener("keydown", event => {
    if (keys[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  tools.prepend(...[["+", "Zoom in", "+"], ["−", "Zoom out", "-"], ["Fit", "Show all", "0"]].map(([text, name, key]) =>
    Object.assign(document.createElement("button"), { textContent: text, ariaLabel: name, title: `${name} (${key})`, onclick: keys[key] })));

  new ResizeObserver(() => framed ? show(framed) : changed()).observe(area);
  show();
  return {
    view,
    show,
    /** Returns where a pointer is in the picture. */
    place: event => offset(event).map((value, axis) => [view.x, view.y][axis] + value / view.zoom),
  };
}
