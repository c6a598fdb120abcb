// Draws a figure from its data with ECharts, and gives it its controls.

const DASHES = ["solid", [7, 3], [2, 2], [7, 2, 2, 2], [4, 3]];
const MARKERS = ["circle", "rect", "triangle", "diamond", "roundRect"];
const INK = "#1b1f24";
const FRAME = { left: 68, right: 18, top: 30 };

function pairs(flat) {
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

// The ends of an axis that holds these values, with a little room.
function extent(values, log) {
  const usable = values.filter((value) => value !== null && Math.abs(value) < 1e150 && (!log || value > 1e-150));
  const scaled = usable.map((value) => (log ? Math.log10(value) : value));
  const low = scaled.reduce((a, b) => Math.min(a, b), scaled[0] ?? 0);
  const high = scaled.reduce((a, b) => Math.max(a, b), scaled[0] ?? 1);
  const room = high > low ? 0.02 * (high - low) : Math.max(0.1 * Math.abs(high), 0.25);
  return [low - room, high + room].map((end) => (log ? 10 ** end : end));
}

class Chart {
  constructor(figure, views) {
    this.box = figure.querySelector(".graphic");
    this.box.classList.add("chart");
    this.caption = figure.querySelector(".caption");
    this.views = views;
    this.hidden = new Set();
    this.show(0);
    this.bands = this.view.bands;
    this.whole = false;
    this.draw();
    // The library would take a swipe for a zoom. A tap still arrives, as the events of a mouse.
    for (const touch of ["touchstart", "touchmove", "touchend"]) {
      this.box.addEventListener(touch, (event) => event.stopPropagation(), { capture: true, passive: true });
    }
    this.box.addEventListener("mousemove", (event) => showHint(event, this.values(event)), { capture: true });
    new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && this.appear(), { rootMargin: "600px" }).observe(this.box);
    new ResizeObserver(() => this.box.clientWidth > 0 && this.drawn && this.box.clientWidth !== this.drawn.getWidth() && this.draw()).observe(this.box);
  }

  show(index) {
    this.view = this.views[index];
    this.logX = this.view.x.log;
    this.logY ??= this.view.y.log;
  }

  // A page may have hundreds, so each is drawn when it comes into sight.
  appear() {
    if (this.drawn || this.box.clientWidth === 0) return;
    this.drawn = echarts.init(this.box, null, { renderer: "svg" });
    this.drawn.on("datazoom", () => this.labelLogAxes());
    this.draw();
  }

  hide(methods) {
    this.hidden = methods;
    if (this.view.curves.some((curve) => curve.method !== "")) this.draw();
  }

  curves() {
    return this.view.curves.filter((curve) => !this.hidden.has(curve.method) && (this.bands || curve.look !== "BAND"));
  }

  // The figure's own frame holds until the reader changes what it was made for.
  frame() {
    const { x, y, curves } = this.view;
    const shown = this.curves().filter((curve) => curve.look !== "GUIDE" && curve.look !== "BAND");
    const isAll = !curves.some((curve) => this.hidden.has(curve.method)) && !this.whole;
    const staying = shown.filter((curve) => !curve.leaves);
    const framed = this.whole || staying.length < Math.min(2, shown.length) ? shown : staying;
    const tolerance = curves.filter((curve) => curve.look === "GUIDE" && curve.name === "tolerance").map((curve) => [null, curve.points[1]]);
    const points = [...framed.flatMap((curve) => (curve.look === "STEPS" ? this.rising(curve) : pairs(curve.points))), ...tolerance].filter((point) => point[1] !== null);
    const ends = (axis, log, k) => ((isAll && log === axis.log) || axis.names.length > 0 ? [axis.min, axis.max] : extent(points.map((point) => point[k]), log));
    return [ends(x, this.logX, 0), ends(y, this.logY, 1)];
  }

  // A profile goes on flat after its last step, which needs no room.
  rising(curve) {
    const points = pairs(curve.points);
    return [[1, 0], [1.1, 1], ...points.filter((point, i) => i === 0 || point[1] !== points[i - 1][1])];
  }

  axis(axis, log, [min, max], gap) {
    const named = axis.names.length > 0;
    return {
      type: log ? "log" : "value",
      name: axis.title,
      nameLocation: "middle",
      nameGap: gap,
      nameTextStyle: { fontSize: 13, color: INK },
      min: named ? -1 : min,
      max: named ? axis.names.length : max,
      interval: named ? 1 : undefined,
      axisLine: { show: true, onZero: false },
      axisTick: { show: !log },
      splitLine: { show: !log },
      axisLabel: {
        show: !log,
        color: INK,
        hideOverlap: true,
        showMinLabel: false,
        showMaxLabel: false,
        formatter: (value) => (named ? (axis.names[value] ?? "") : spelt(value, 6)),
      },
    };
  }

  series(curve, index, frame) {
    const isBand = curve.look === "BAND";
    const isLevel = curve.look === "GUIDE" && curve.name === "tolerance";
    const places = isLevel ? frame[0].map((x) => [x, curve.points[1]]) : pairs(curve.points).filter(([x]) => !this.logX || x > 0);
    const data = places.map(([x, y]) => [x, y === null || !this.logY || y > 0 ? y : isBand ? frame[1][0] : null]);
    const marked = curve.look === "MARKED" || curve.look === "DOTS" || data.length === 1;
    return {
      id: `${index}`,
      name: `${index}`,
      type: curve.look === "DOTS" ? "scatter" : "line",
      // A band is a closed line, and the area under that is its inside.
      data: isBand && data.length > 0 ? [...data, data[0]] : data,
      areaStyle: isBand ? { opacity: 0.15 } : undefined,
      color: curve.color,
      zlevel: 0,
      silent: isBand,
      step: curve.look === "STEPS" ? "end" : false,
      symbol: marked && !isBand ? MARKERS[curve.style % MARKERS.length] : "none",
      symbolSize: curve.look === "DOTS" ? 6 : data.length === 1 ? 11 : 7,
      lineStyle: { width: { BAND: 0, GUIDE: 1, TRACK: 5 }[curve.look] ?? 2, type: DASHES[curve.style % DASHES.length] },
      emphasis: { disabled: true },
    };
  }

  draw() {
    const curves = this.curves();
    const frame = this.frame();
    this.caption.textContent = this.describe(curves, frame);
    if (!this.drawn) return;
    const named = curves.flatMap((curve, index) => (curve.look === "BAND" ? [] : [`${index}`]));
    const name = (index) => (curves[index].name.length > 60 ? `${curves[index].name.slice(0, 57)}...` : curves[index].name);
    const legendWidth = named.reduce((sum, index) => sum + 50 + 6.7 * name(index).length, 0);
    const legendRows = Math.min(7, Math.ceil((1.15 * legendWidth) / this.box.clientWidth));
    this.bottom = 50 + 21 * legendRows;
    this.drawn.resize();
    this.drawn.setOption(
      {
        animation: false,
        backgroundColor: "#fff",
        title: { text: this.view.title, left: "center", textStyle: { fontSize: 14, fontWeight: 500, width: this.box.clientWidth - 20, overflow: "truncate" } },
        grid: { ...FRAME, bottom: this.bottom, show: true, borderColor: "#888" },
        legend: { data: named, formatter: name, bottom: 0, selectedMode: false, itemWidth: 28, itemHeight: 9, itemGap: 9 },
        toolbox: { itemSize: 0, showTitle: false, feature: { dataZoom: { filterMode: "none" } } },
        xAxis: this.axis(this.view.x, this.logX, frame[0], 26),
        yAxis: this.axis(this.view.y, this.logY, frame[1], 52),
        series: curves.map((curve, index) => this.series(curve, index, frame)),
      },
      { notMerge: true },
    );
    this.drawn.dispatchAction({ type: "takeGlobalCursor", key: "dataZoomSelect", dataZoomSelectActive: true });
    this.labelLogAxes();
    this.box.querySelector("svg").setAttribute("viewBox", `0 0 ${this.drawn.getWidth()} ${this.drawn.getHeight()}`);
  }

  // The top left and the bottom right of the frame, in pixels.
  corners() {
    return [[FRAME.left, FRAME.top], [this.drawn.getWidth() - FRAME.right, this.drawn.getHeight() - this.bottom]];
  }

  labelLogAxes() {
    const [[left, top], [right, bottom]] = this.corners();
    const [[xMin, yMax], [xMax, yMin]] = this.corners().map((corner) => this.drawn.convertFromPixel("grid", corner));
    const line = (x1, y1, x2, y2) => ({ type: "line", silent: true, shape: { x1, y1, x2, y2 }, style: { stroke: "#e0e6f1" } });
    const label = (value, x, y, align, verticalAlign) => ({ type: "text", silent: true, x, y, style: { text: spelt(value, 6), fill: INK, fontSize: 12, align, verticalAlign } });
    const xs = (this.logX ? logTicks(xMin, xMax, Math.max(3, (right - left) / 55)) : []).flatMap((value) => {
      const x = this.drawn.convertToPixel({ xAxisIndex: 0 }, value);
      return [line(x, top, x, bottom + 4), label(value, x, bottom + 8, "center", "top")];
    });
    const ys = (this.logY ? logTicks(yMin, yMax, Math.max(3, (bottom - top) / 24)) : []).flatMap((value) => {
      const y = this.drawn.convertToPixel({ yAxisIndex: 0 }, value);
      return [line(left - 4, y, right, y), label(value, left - 8, y, "right", "middle")];
    });
    this.drawn.setOption({ graphic: [...xs, ...ys] }, { replaceMerge: "graphic" });
  }

  // The caption speaks only of the curves that are shown, and of those that this frame cuts off.
  describe(curves, [[, right], [, top]]) {
    const due = new Set(curves.flatMap((curve) => curve.remarks));
    const stale = this.view.curves.flatMap((curve) => curve.remarks).filter((remark) => !due.has(remark));
    const cuts = curves.filter((curve) => curve.look === "LINE").map((curve) => {
      const points = pairs(curve.points).filter(([, y]) => y !== null);
      const peak = points.reduce((most, [, y]) => Math.max(most, y), -Infinity);
      const end = points.at(-1)?.[0];
      const rise = peak > top ? `rises to ${spelt(peak, 2)}, and ` : "";
      return peak > top || end > right ? ` ${curve.name} leaves the plot: it ${rise}ends at ${spelt(end, 4)} ${this.view.x.title}.` : "";
    });
    return stale.reduce((caption, remark) => caption.replace(remark, ""), this.view.caption) + cuts.join("");
  }

  // What each curve has at the pointer's place along the horizontal axis.
  values(event) {
    const { left, top } = this.box.getBoundingClientRect();
    const pixel = [event.clientX - left, event.clientY - top];
    if (!this.drawn?.containPixel("grid", pixel)) return [];
    const [x] = this.drawn.convertFromPixel("grid", pixel);
    return this.curves()
      .filter((curve) => curve.look !== "BAND" && curve.look !== "GUIDE")
      .map((curve) => [curve.name, this.pointAt(curve, x)])
      .filter(([, point]) => point)
      .slice(0, 16)
      .map(([name, [at, value]]) => `${name}: ${spelt(value)} at ${this.view.x.names[at] ?? spelt(at, 4)}`);
  }

  // A profile has a value everywhere. Of other curves it is the nearest point, so that no number is made up.
  pointAt(curve, x) {
    const points = pairs(curve.points).filter(([, y]) => y !== null);
    const step = curve.look === "STEPS" && points.findLast(([at]) => at <= x);
    const distance = ([at]) => Math.abs(this.logX ? Math.log(at / x) : at - x);
    return step ? [x, step[1]] : points.reduce((best, point) => (distance(point) < distance(best) ? point : best), points[0]);
  }

  // A band runs out along its lower edge, and back along its upper one.
  numbers() {
    const rows = [["curve", this.view.x.title, this.view.y.title, "q1", "q3"]];
    for (const curve of this.curves().filter((one) => one.look === "LINE")) {
      const points = pairs(curve.points);
      const band = this.view.curves.find((one) => one.look === "BAND" && one.name === curve.name);
      const edges = band ? pairs(band.points) : null;
      points.forEach(([x, y], i) => rows.push([curve.name, x, y, edges ? edges[i][1] : y, edges ? edges.at(-1 - i)[1] : y]));
    }
    return rows;
  }

  controls() {
    const boxes = {};
    const box = (key, text) => {
      boxes[key] = element("input", { type: "checkbox", name: key, checked: this[key] });
      boxes[key].addEventListener("change", () => this.change(() => (this[key] = boxes[key].checked)));
      return element("label", {}, boxes[key], ` ${text}`);
    };
    const costs = element("select", { name: "cost", ariaLabel: "Cost" }, ...this.views.map((view) => element("option", {}, view.x.title)));
    costs.addEventListener("change", () =>
      this.change(() => {
        this.show(costs.selectedIndex);
        boxes.logX.checked = this.logX;
      }),
    );
    const has = (test) => this.views.some((view) => view.curves.some(test));
    return [
      this.views.length > 1 && costs,
      this.view.x.names.length === 0 && box("logX", "log x"),
      box("logY", "log y"),
      has((curve) => curve.look === "BAND") && box("bands", "bands"),
      has((curve) => curve.leaves) && box("whole", "in full"),
      element("button", { type: "button", name: "unzoom", title: "Drag over the plot to zoom in", onclick: () => this.draw() }, "Zoom out"),
    ].filter(Boolean);
  }

  change(action) {
    action();
    this.appear();
    this.draw();
  }
}
