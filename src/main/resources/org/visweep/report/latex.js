// Puts the cells of a table together as LaTeX. It follows LatexTable, so that a whole table gives the
// text of its file.

const LINES_A_PAGE = 40;
const HEADER_LINES = 4;
const EMS = { smallLine: 40, line: 34, column: 23 };
const FITTED = String.raw`% Shrinks to a narrower line, where graphicx is loaded.
\ifdim\wd8>\linewidth\ifdefined\resizebox\sbox8{\resizebox{\linewidth}{!}{\usebox8}}\fi\fi\usebox8
`;

function latexTable(cells) {
  const floats = latexPages(cells).map((tabulars, page) => {
    const caption = page === 0 ? `\\caption{${cells.caption}}\\label{tab:${cells.name}}` : `${cells.caption} (continued)\\par`;
    return `\\begin{table}\n\\centering\n${caption}\\smallskip\n${tabulars.join("\\par\\medskip\n")}\\par\\smallskip{\\footnotesize ${cells.notes}\\par}\n\\end{table}\n`;
  });
  return `% Needs \\usepackage{booktabs}.\n${floats.join("\\clearpage\n")}`;
}

function latexPages(cells) {
  const { rows } = cells;
  const pages = [[]];
  let used = 0;
  for (const block of latexBlocks(cells)) {
    for (let first = 0, end = 0; first < rows.length; first = end) {
      if (used > 0 && used + HEADER_LINES + rows[first].lines > LINES_A_PAGE) {
        pages.push([]);
        used = 0;
      }
      used += HEADER_LINES;
      do used += rows[end++].lines;
      while (end < rows.length && used + rows[end].lines <= LINES_A_PAGE);
      pages.at(-1).push(tabular(cells, block, rows.slice(first, end)));
    }
  }
  return pages;
}

function latexBlocks({ panels, keyWidth }) {
  const blocks = [];
  let used = Infinity;
  panels.forEach((panel, i) => {
    if (used + panel.width > EMS.smallLine) {
      blocks.push([]);
      used = keyWidth;
    }
    blocks.at(-1).push(i);
    used += panel.width;
  });
  return blocks;
}

function tabular(cells, block, rows) {
  const panels = block.map((i) => cells.panels[i]);
  const width = cells.panels.reduce((sum, panel) => sum + panel.width, cells.keyWidth);
  const keys = cells.keyHeadings;
  const headings = panels.flatMap((panel) => panel.headings);
  const line = (texts) => `${texts.join(" & ")} \\\\\n`;
  return [
    `${width > EMS.column ? "\\sbox8{" : "{"}${width > EMS.line ? "\\footnotesize" : ""}\\setlength{\\tabcolsep}{0.5em}%\n`,
    `\\begin{tabular}{${"l".repeat(keys.length)}${"r".repeat(headings.length)}}\n\\toprule\n`,
    ...panels[0].above.map((_, level) => headingsAbove(keys.length, panels, level)),
    `${line([...keys, ...headings])}\\midrule\n`,
    ...rows.map((row) => line([...row.keys, ...block.flatMap((i) => row.panels[i])])),
    `\\bottomrule\n\\end{tabular}}\n${width > EMS.column ? FITTED : ""}`,
  ].join("");
}

function headingsAbove(keys, panels, level) {
  const texts = Array(keys).fill("");
  const path = (panel) => panel.above.slice(0, level + 1).join("\n");
  let rules = "";
  for (let i = 0, column = keys; i < panels.length; ) {
    const first = panels[i];
    let span = 0;
    for (; i < panels.length && path(panels[i]) === path(first); i++) span += panels[i].headings.length;
    texts.push(span > 1 ? `\\multicolumn{${span}}{c}{${first.above[level]}}` : first.above[level]);
    rules += span > 1 ? `\\cmidrule(lr){${column + 1}-${column + span}}` : "";
    column += span;
  }
  return `${texts.join(" & ")} \\\\${rules}\n`;
}
