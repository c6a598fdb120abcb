"use strict";
// What the other scripts share. Users' text reaches the page only as text nodes, and never as HTML
// or as a template of the chart library.

const RAISED = { "-": "⁻", 0: "⁰", 1: "¹", 2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶", 7: "⁷", 8: "⁸", 9: "⁹" };

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function downloadButton(name, format, type, text) {
  const file = `${name}.${format.toLowerCase()}`;
  const save = () => {
    const content = text();
    element("a", { download: file, href: `data:${type};charset=utf-8,${encodeURIComponent(content.toWellFormed?.() ?? content)}` }).click();
  };
  return element("button", { type: "button", name: format, title: `Download ${file}`, ariaLabel: `Download ${file}`, onclick: save }, format);
}

// A spreadsheet would run a field that begins like a formula.
function csvField(value) {
  const text = `${value ?? ""}`;
  const safe = /^(\s*[=+\-@]|[\t\r])/.test(text) && !/^[+-]?(Inf|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)$/i.test(text) ? `'${text}` : text;
  return /[,;"\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function csvText(rows) {
  return rows.map((row) => `${row.map(csvField).join(",")}\n`).join("");
}

function spelt(value, digits = 3) {
  const size = Math.abs(value);
  if (value === 0 || (size >= 1e-2 && size < 1e6)) return `${size >= 10 ** (digits - 1) ? Math.round(value) : Number(value.toPrecision(digits))}`;
  const [lead, power] = Number(value.toPrecision(digits)).toExponential().split("e");
  return `${lead === "1" ? "" : `${lead}×`}10${[...`${Number(power)}`].map((digit) => RAISED[digit]).join("")}`;
}

// Shows some lines beside the pointer, or nothing if there are none.
function showHint(event, lines) {
  const hint = document.getElementById("hint");
  hint.hidden = lines.length === 0;
  hint.replaceChildren(...lines.map((line) => element("div", {}, line)));
  hint.style.left = `${Math.max(0, Math.min(event.clientX + 12, innerWidth - hint.offsetWidth - 20))}px`;
  hint.style.top = `${Math.max(0, Math.min(event.clientY + 14, innerHeight - hint.offsetHeight))}px`;
}
