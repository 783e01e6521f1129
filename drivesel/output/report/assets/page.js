// The page's controls. Every name is put in as text, never as markup.

const LEADERS = 5;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

const separator = (0.5).toLocaleString(data.lang)[1];

/** An exact half goes to the even digit, as in the tables that Python wrote. */
function fixed(value, decimals) {
  const scaled = value * 10 ** decimals;
  const half = Number.isInteger(value * 2 ** (decimals + 1)) && Math.abs(scaled % 1) === 0.5;
  const rounded = half ? (2 * Math.round(scaled / 2)) / 10 ** decimals : value;
  return rounded.toFixed(decimals).replace(".", separator);
}

/** A figure in its column's format, as `messages.number` writes it. */
function figure(value, column) {
  if (Number.isNaN(value)) return "—";
  const format = data.formats[column];
  if (format === "g") return String(Number(value.toPrecision(6))).replace(".", separator);
  const digits = Number(format.replace(/\D/g, ""));
  const magnitude = value ? Math.floor(Math.log10(Math.abs(value))) : 0;
  return fixed(value, format.endsWith("s") ? Math.max(0, digits - 1 - magnitude) : digits);
}

function marked({ table, row }, column) {
  return (column === "efficiency" && table.efficiency_assumed[row] ? "~" : "") + figure(table[column][row], column);
}

function schemeName(scheme) {
  const dot = element("i", "dot");
  dot.style.background = data.schemes[scheme].colour;
  return [dot, data.schemes[scheme].title];
}

function motorRating({ table, row }) {
  const [power, speed] = ["motor_power_kw", "motor_speed_rpm"].map((column) => figure(table[column][row], column));
  return `${power} ${data.words.kw}, ${speed} ${data.words.rpm}`;
}

function makeSortable(table) {
  const headings = [...table.tHead.rows[0].cells];
  headings[0].setAttribute("aria-sort", "ascending");
  headings.forEach((heading, place) => {
    heading.addEventListener("click", () => {
      const way = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach((each) => each.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", way > 0 ? "ascending" : "descending");
      const compare = (a, b) =>
        "value" in a.dataset
          ? a.dataset.value - b.dataset.value
          : a.innerText.localeCompare(b.innerText, data.lang, { numeric: true });
      const rows = [...table.tBodies[0].rows];
      table.tBodies[0].append(...rows.sort((a, b) => way * compare(a.cells[place], b.cells[place])));
    });
  });
}

function naming({ table, row }) {
  return [
    element("b", "", ...schemeName(table.scheme[row])),
    element("div", "", table.stages[row]),
    element("div", "", `${table.motor[row]}; ${motorRating({ table, row })}`),
    element("div", "id", table.id[row]),
  ];
}

/** Name the drive under the pointer, beside it and within the window. */
function pointed(point, event, columns) {
  const tip = byId("tip");
  tip.hidden = !point;
  if (!point) return;
  const { table, row } = point;
  tip.replaceChildren(
    ...naming(point),
    ...[...new Set(columns)].map((column) =>
      element("div", "small", `${data.titles[column]}: ${marked(point, column)}`),
    ),
  );
  const { clientWidth, clientHeight } = document.documentElement;
  const below = event.clientY + REACH + tip.offsetHeight < clientHeight;
  tip.style.left = Math.max(0, Math.min(event.clientX + REACH, clientWidth - tip.offsetWidth - 4)) + "px";
  tip.style.top = event.clientY + (below ? REACH : -REACH - tip.offsetHeight) + "px";
}

function rankingRow(table, { row, rating }) {
  const columns = [...byId("ranking").querySelectorAll("th[data-column]")].map((heading) => heading.dataset.column);
  const id = table.id[row];
  const name = byId(id) ? Object.assign(element("a", "id", id), { href: "#" + id }) : element("span", "id", id);
  const line = element(
    "tr",
    "",
    element("td", "text", ...schemeName(table.scheme[row]), element("small", "indented", table.stages[row])),
    element("td", "text", table.motor[row], element("small", "", motorRating({ table, row }))),
    element("td", table.pareto[row] ? "rating starred" : "rating", figure(rating, "rating")),
    ...columns.map((column) => element("td", "", marked({ table, row }, column))),
    element("td", "text wide", name),
  );
  for (const cell of line.querySelectorAll("td:not(.text)")) {
    cell.dataset.label = byId("ranking").tHead.rows[0].cells[cell.cellIndex].textContent;
  }
  Object.assign(line.dataset, { id, rating });
  return line;
}

/** Rank again whenever a slider moves, and tell `onWinner`. */
function connectSliders(table, onWinner) {
  const form = byId("weights");
  const sliders = [...form.querySelectorAll("input")];
  const ranking = new Ranking(table, data.criteria, data.topPoints);
  const rank = (weights, stated) => {
    const leaders = weights.some(Boolean) ? ranking.best(weights, LEADERS, data.perScheme) : [];
    form.querySelectorAll(".share").forEach((share, place) => {
      share.textContent = fixed(100 * weights[place], 0) + " %";
    });
    const pairs = data.criteria.map(({ name }, place) => `${name}: ${stated[place]}`);
    byId("setting").textContent = `--set "weights={${pairs.join(", ")}}"`;
    byId("no-weights").hidden = leaders.length > 0;
    byId("ranking").tBodies[0].replaceChildren(...leaders.map((leader) => rankingRow(table, leader)));
    onWinner(leaders.length ? { table, row: leaders[0].row } : null);
  };
  // Until a slider moves, the weights are the run's own, which its steps may only come near.
  const reset = () => {
    form.reset();
    rank(...["weight", "stated"].map((key) => data.criteria.map((criterion) => criterion[key])));
  };
  form.addEventListener("input", () => {
    const positions = sliders.map((slider) => slider.valueAsNumber);
    const total = positions.reduce((a, b) => a + b);
    rank(positions.map((position) => position / (total || 1)), positions);
  });
  byId("restore").addEventListener("click", reset);
  reset();
}

async function start() {
  document.querySelectorAll("table.sortable").forEach(makeSortable);
  if (!window.DecompressionStream) return;
  const [contenders, sample] = await Promise.all(JSON.parse(byId("variants").textContent).map(unpackTable));
  byId("no-script").hidden = true;
  document.body.classList.add("live");

  // The likeliest winners come first in their table, and are drawn last.
  const points = [sample, contenders].flatMap((table) => table.id.map((_, row) => ({ table, row })).reverse());
  const ofSchemes = (schemes) => points.filter(({ table, row }) => schemes.includes(table.scheme[row]));
  const look = { titles: data.titles, schemes: data.schemes, fixed, pointed };
  const front = new Plot(byId("front"), look);
  const ticked = () => [...byId("front-legend").querySelectorAll(":checked")].map((box) => box.value);
  let winner = null;
  const markWinner = () => front.mark(winner && ticked().includes(contenders.scheme[winner.row]) ? winner : null);
  const showFront = () => {
    const axes = [byId("across").value, byId("up").value];
    // A stock unit's table may lack a figure.
    const known = ({ table, row }) => axes.every((column) => !Number.isNaN(table[column][row]));
    front.show(ofSchemes(ticked()).filter(known), ...axes);
    markWinner();
  };
  for (const id of ["front-legend", "across", "up"]) byId(id).addEventListener("change", showFront);
  showFront();
  connectSliders(contenders, (point) => {
    winner = point;
    byId("winner").replaceChildren(...(point ? [element("div", "small", data.words.winner), ...naming(point)] : []));
    markWinner();
  });
  for (const canvas of document.querySelectorAll("canvas[data-across]")) {
    new Plot(canvas, look).show(ofSchemes(data.methodSchemes), canvas.dataset.across, canvas.dataset.up);
  }
  window.addEventListener("scroll", () => pointed(null));
}

start();
