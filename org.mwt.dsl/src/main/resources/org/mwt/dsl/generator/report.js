"use strict";

/** Shows the panel of the picked row; picking it again shows the plain drawing. */
function connectRows(section, svg) {
  const panels = svg.querySelectorAll(":scope > .panel");
  const rows = [...section.querySelectorAll("tr[data-panel]")];
  const pick = (picked) => {
    const shown = picked ? Number(picked.dataset.panel) : 0;
    svg.classList.add("picked");
    rows.forEach((row) => row.classList.toggle("picked", row === picked));
    panels.forEach((panel, index) => panel.classList.toggle("shown", index === shown));
  };
  rows.forEach((row, index) => {
    row.addEventListener("click", () => pick(row.classList.contains("picked") ? null : row));
    row.addEventListener("keydown", (event) => {
      const next = rows[index + { ArrowDown: 1, ArrowUp: -1, Enter: 0, " ": 0 }[event.key]];
      if (next) {
        event.preventDefault();
        next.focus();
        pick(next);
      }
    });
  });
  pick(rows.find((row) => row.classList.contains("allowed")) ?? rows[0]);
}

/** Dragging moves the view, scrolling with Ctrl zooms it, and a double click restores it. */
function connectZoom(svg) {
  const whole = svg.getAttribute("viewBox");
  const under = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  let held = null;
  svg.addEventListener("pointerdown", (event) => {
    held = under(event);
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("lostpointercapture", () => (held = null));
  svg.addEventListener("pointermove", (event) => {
    if (held) {
      const now = under(event);
      svg.viewBox.baseVal.x += held.x - now.x;
      svg.viewBox.baseVal.y += held.y - now.y;
    }
  });
  svg.addEventListener("dblclick", () => svg.setAttribute("viewBox", whole));
  svg.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const { x, y, width, height } = svg.viewBox.baseVal;
      const at = under(event);
      const factor = event.deltaY > 0 ? 1.25 : 0.8;
      svg.setAttribute("viewBox", [at.x + (x - at.x) * factor, at.y + (y - at.y) * factor, width * factor, height * factor].join(" "));
    }
  }, { passive: false });
}

for (const section of document.querySelectorAll("section")) {
  const svg = section.querySelector("figure > svg");
  if (svg) {
    connectRows(section, svg);
    connectZoom(svg);
  }
}
