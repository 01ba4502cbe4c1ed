"use strict";

/** Joins a gadget's picture to the pan-and-zoom component. Returns a function that shows a panel. */
function connectPicture(figure) {
  const area = figure.querySelector(".picture"), svg = area.querySelector("svg");
  if (!svg) return () => {};
  const caption = figure.querySelector(".view output");
  const panels = [...svg.querySelectorAll(":scope > .panel")];
  // An assembly's parts are drawn once. A row gives each of them one of the looks in the last panel.
  const names = JSON.parse(figure.dataset.parts ?? "[]");
  const parts = names.length ? [...panels.at(-2).children] : [];
  const looks = names.length ? [...panels.at(-1).children].map(look => look.getAttribute("href")) : [];
  const plain = parts.map(part => part.getAttribute("href"));
  if (parts.length) svg.insertBefore(panels.at(-2), panels[0]);

  let named = -1;
  function name(index) {
    parts[named]?.classList.remove("named");
    parts[named = index]?.classList.add("named");
    caption.textContent = names[index] ?? "";
  }
  const { width, height } = svg.viewBox.baseVal;
  panZoom(area, {
    box: [0, 0, width, height],
    mostZoom: 200,
    tools: caption.parentElement,
    draw({ x, y, zoom }) {
      const [w, h] = [area.clientWidth / zoom, area.clientHeight / zoom];
      svg.setAttribute("viewBox", [x - w / 2, y - h / 2, w, h].join(" "));
    },
    point: event => name(event ? parts.indexOf(document.elementFromPoint(event.clientX, event.clientY)) : -1),
    step: parts.length ? by => name((Math.max(named, -Math.max(0, by)) + by + parts.length) % parts.length) : undefined,
  });
  return (panel, chosen) => {
    svg.classList.add("picked");
    panels.forEach((each, index) => each.classList.toggle("shown", index === panel || (parts.length > 0 && index === panels.length - 2)));
    parts.forEach((part, index) => part.setAttribute("href", chosen ? looks[chosen[index]] : plain[index]));
  };
}

/** Lets rows be picked by a click, by keys and by a switch for each port. Returns a function that picks one by name. */
function connectGadget(gadget) {
  const figure = gadget.querySelector("figure");
  const showPanel = figure ? connectPicture(figure) : () => {};
  const rows = [...gadget.querySelectorAll("tr[data-row]")];
  const inputs = gadget.querySelector(".inputs"), result = inputs?.querySelector("output");
  const byName = name => rows.find(row => row.dataset.row === name);
  const usual = rows.find(row => row.classList.contains("allowed")) ?? rows[0];
  let picked = null;

  const switches = (inputs?.dataset.ports.split(" ").filter(Boolean) ?? []).map((port, index) => {
    const button = Object.assign(document.createElement("button"), { name: port, title: `Switch ${port} between L and R` });
    button.onclick = () => {
      const letters = [...(picked ?? usual).dataset.row];
      letters[index] = letters[index] === "L" ? "R" : "L";
      choose(byName(letters.join("")));
    };
    result.before(button);
    return button;
  });

  function pick(row) {
    picked?.classList.remove("picked");
    row?.classList.add("picked");
    picked = row;
    showPanel(Number(row?.dataset.panel ?? 0), row?.dataset.looks?.split(" "));
    switches.forEach((button, index) => {
      button.className = row?.dataset.row[index] ?? "";
      button.textContent = `${button.name}: ${button.className || "–"}`;
    });
    if (!result) return;
    const cells = [...row?.cells ?? []].map(cell => cell.textContent);
    result.textContent = !row ? "No row is picked."
      : `${cells[0]}: ${inputs.dataset.measure} ${cells.at(-2) || "none"}${{ allowed: ", allowed", breach: ", a breach" }[cells.at(-1)] ?? ""}. `
        + (row.dataset.panel ? "" : inputs.dataset.undrawn.replace("ROW", row.dataset.row));
    const list = gadget.querySelector(".rows"), head = list.querySelector("thead").offsetHeight;
    if (row) list.scrollTop = Math.min(row.offsetTop - head, Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight));
  }

  /** The address follows. Stepping by keys leaves one entry in the history, not one for each row. */
  function choose(row, record = "pushState") {
    pick(row);
    history[record](null, "", `#${gadget.dataset.address}/${row?.dataset.row ?? "plain"}`);
  }

  rows.forEach((row, index) => {
    row.addEventListener("click", () => choose(row === picked ? null : row));
    row.addEventListener("keydown", event => {
      const by = { ArrowDown: 1, ArrowUp: -1, Enter: 0, " ": 0 }[event.key], next = rows[index + by];
      if (next) {
        event.preventDefault();
        next.focus();
        choose(next, by && location.hash.startsWith(`#${gadget.dataset.address}/`) ? "replaceState" : "pushState");
      }
    });
  });
  return (name = gadget.dataset.first) => pick(name === "plain" ? null : byName(name) ?? usual);
}

/** Saves the page's own copy of a file, since the browser would rather show the one beside it. */
async function download(event) {
  const { download, dataset } = event.target;
  event.preventDefault();
  const packed = new Blob([Uint8Array.from(atob(dataset.packed), letter => letter.charCodeAt(0))]);
  const file = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
  Object.assign(document.createElement("a"), { download, href: URL.createObjectURL(file) }).click();
}

document.querySelectorAll("a[data-packed]:not([data-packed=''])").forEach(link => link.onclick = download);
const gadgets = new Map([...document.querySelectorAll(".gadget")].map(gadget => [gadget, connectGadget(gadget)]));

/** Shows what the address says: #GADGET, or #GADGET/ROW. */
function followAddress() {
  const [address, row] = location.hash.slice(1).split("/");
  for (const [gadget, pick] of gadgets) {
    const meant = gadget.dataset.address === address;
    pick(meant ? row : undefined);
    if (meant && row !== undefined) (document.getElementById(address) ?? gadget).scrollIntoView();
  }
}

addEventListener("popstate", followAddress);
followAddress();
document.querySelector("nav details").open = innerWidth > 760;
