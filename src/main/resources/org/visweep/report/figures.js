// A figure on the page: a chart or a picture, with its downloads.

class PageFigure {
  constructor(figure) {
    this.figure = figure;
    this.data = JSON.parse(figure.querySelector("script").textContent);
    this.hidden = new Set();
    const { views, numbers } = this.data;
    this.chart = views.length > 0 ? new Chart(figure, views) : null;
    const name = figure.dataset.file;
    const controls = [...(this.chart?.controls() ?? []), downloadButton(name, "SVG", "image/svg+xml", () => this.drawing())];
    if (numbers !== null || views.length > 1) {
      controls.push(downloadButton(name, "CSV", "text/csv", () => csvText(numbers ? this.shownNumbers() : this.chart.numbers())));
    }
    figure.querySelector(".controls").append(...controls);
    for (const title of all("svg circle > title", figure)) {
      title.parentElement.dataset.hint = title.textContent;
      title.remove();
    }
  }

  hide(methods) {
    this.hidden = methods;
    this.chart?.hide(methods);
    for (const part of all("[data-method]", this.figure)) part.setAttribute("display", methods.has(part.dataset.method) ? "none" : "inline");
  }

  drawing() {
    this.chart?.appear();
    return new XMLSerializer().serializeToString(this.figure.querySelector("svg"));
  }

  // A curve has rows that begin with its name, or else a column under it.
  shownNumbers() {
    const { numbers, methods } = this.data;
    const isShown = (curve) => !Object.hasOwn(methods, curve) || !this.hidden.has(methods[curve]);
    if (numbers[0][0] === "curve") return numbers.filter((row, i) => i === 0 || isShown(row[0]));
    return numbers.map((row) => row.filter((_, i) => i === 0 || isShown(numbers[0][i])));
  }
}
