// A table on the page. It sorts, hides what the reader has not chosen, and exports what is left.

// The width of the text on A4 paper, with a browser's usual margins.
const PAPER_PIXELS = 670;

class PageTable {
  constructor(section) {
    this.section = section;
    this.table = section.querySelector("table");
    this.data = JSON.parse(section.querySelector("script").textContent);
    this.keys = this.data.latex.keyHeadings.length;
    this.rows = [...this.table.tBodies[0].rows];
    this.spans = new Map(all("thead th", section).map((heading) => [heading, heading.colSpan]));
    this.hide(new Set(), "");
    for (const heading of all("thead tr:last-child th", section)) {
      heading.classList.toggle("key", heading.cellIndex < this.keys);
      heading.append(element("button", { type: "button" }, ...heading.childNodes));
      heading.addEventListener("click", () => this.sortBy(heading));
    }
    const copy = element("button", { type: "button", className: "copy", onclick: () => this.copyLatex(copy) }, "Copy as LaTeX");
    section.querySelector(".controls").append(copy, downloadButton(section.dataset.file, "CSV", "text/csv", () => this.csv()));
  }

  // A row or a group of columns goes if it has no entry left. What is about all problems stays.
  hide(methods, problem) {
    const { owners, values } = this.data;
    const isHidden = (owner) => methods.has(owner.method) || (problem !== "" && owner.problem !== "" && owner.problem !== problem);
    this.off = owners.map((line) => line.map(isHidden));
    const filled = owners.map((line, row) => line.map((owner, group) => owner.method !== "" && !this.off[row][group]));
    this.groups = (owners[0] ?? []).map((_, group) => filled.some((line) => line[group]));
    this.lacksMethods = owners.some((line) => line.some((owner) => methods.has(owner.method)));
    const groupOf = (column) => Math.floor((column - this.keys) / values);
    const isShown = (column) => column < this.keys || this.groups[groupOf(column)];
    this.rows.forEach((row, i) => {
      row.hidden = !filled[i].includes(true);
      [...row.cells].forEach((cell, column) => {
        cell.hidden = !isShown(column);
        cell.classList.toggle("off", column >= this.keys && this.off[i][groupOf(column)]);
      });
    });
    for (const row of this.table.tHead.rows) {
      let column = 0;
      for (const heading of row.cells) {
        const span = Array.from({ length: this.spans.get(heading) }, () => column++).filter(isShown).length;
        heading.hidden = span === 0;
        heading.colSpan = Math.max(1, span);
      }
    }
    this.section.querySelector(".nothing").hidden = owners.length === 0 || this.groups.includes(true);
  }

  // The indices of the rows that are shown, in their present order.
  order() {
    return [...this.table.tBodies[0].rows].filter((row) => !row.hidden).map((row) => this.rows.indexOf(row));
  }

  csv() {
    const [header, ...lines] = this.data.csv;
    const fields = ({ keys, groups }, off = []) => [...keys, ...groups.flatMap((group, i) => (this.groups[i] ? group.map((field) => (off[i] ? "" : field)) : []))];
    return csvText([fields(header), ...this.order().map((i) => fields(lines[i], this.off[i]))]);
  }

  latex() {
    const { panels, rows, notes } = this.data.latex;
    const kept = [...panels.keys()].filter((k) => this.groups[panels[k].group]);
    const cells = (i, k) => rows[i].panels[k].map((cell) => (this.off[i][panels[k].group] ? "--" : cell));
    return latexTable({
      ...this.data.latex,
      notes: this.lacksMethods ? `${notes} Some methods are not shown; any marks and ratios still count them.` : notes,
      panels: kept.map((k) => panels[k]),
      rows: this.order().map((i) => ({ ...rows[i], panels: kept.map((k) => cells(i, k)) })),
    });
  }

  // Where the browser refuses the clipboard, the text is shown, ready to copy by hand.
  async copyLatex(button) {
    const source = this.section.querySelector("textarea");
    source.value = this.latex();
    try {
      await navigator.clipboard.writeText(source.value);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy as LaTeX"), 2000);
    } catch {
      source.hidden = false;
      source.select();
    }
  }

  // Numbers come first and failures last among them; then text, then empty cells.
  sortBy(heading) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const rows = [...this.table.tBodies[0].rows].map((row) => {
      const cell = row.cells[heading.cellIndex];
      const text = cell.tagName === "TD" ? cell.title : cell.textContent;
      const number = text === "" ? NaN : Number(text.replace("Inf", "Infinity"));
      return { row, rank: text === "" ? 2 : Number.isNaN(number) ? 1 : 0, number, text };
    });
    const byValue = (a, b) => (a.rank === 0 ? (a.number > b.number) - (a.number < b.number) : a.text.localeCompare(b.text, "en", { numeric: true }));
    rows.sort((a, b) => a.rank - b.rank || sign * byValue(a, b));
    this.table.tBodies[0].append(...rows.map(({ row }) => row));
  }

  // On paper its text wraps, and it shrinks if that is not enough.
  fitToPaper() {
    this.table.classList.add("narrowest");
    this.table.style.setProperty("--print-zoom", Math.min(1, PAPER_PIXELS / this.table.offsetWidth));
    this.table.classList.remove("narrowest");
  }
}
