const figures = all("figure").map((figure) => new PageFigure(figure));
const tables = all("section.table").map((section) => new PageTable(section));
const choices = document.getElementById("choices");
const problems = document.getElementById("problem");

// What is about all problems stays, whichever is chosen.
function showChosen() {
  const hidden = new Set(all("#methods input:not(:checked)").map((box) => box.value));
  const chosen = problems?.value ?? "";
  for (const part of all("[data-problem]")) {
    const { problem, owner } = part.dataset;
    part.hidden = (chosen !== "" && problem !== "" && problem !== chosen) || hidden.has(owner);
  }
  for (const table of tables) table.hide(hidden, chosen);
  for (const figure of figures) figure.hide(hidden);
}

// A link to a search opens it, and shows it again if it has been hidden.
function reveal(search) {
  search.open = true;
  if (search.hidden) {
    if (problems?.value) problems.value = search.dataset.problem;
    all("#methods input").forEach((box) => (box.checked ||= box.value === search.dataset.owner));
    showChosen();
  }
}

choices.addEventListener("change", showChosen);
for (const link of all("#to-check a")) link.addEventListener("click", () => reveal(document.querySelector(link.hash)));
document.addEventListener("mouseover", (event) => event.target.closest(".chart") || showHint(event, [event.target.dataset.hint ?? []].flat()));
addEventListener("scroll", (event) => showHint(event, []), { passive: true });
new ResizeObserver(() => document.documentElement.style.setProperty("--bar", `${choices.offsetHeight}px`)).observe(choices);
addEventListener("beforeprint", () => {
  all("#failed").forEach((list) => (list.open = true));
  figures.forEach((figure) => figure.chart?.appear());
  tables.forEach((table) => table.fitToPaper());
});
figures.slice(0, 12).forEach((figure) => figure.figure.closest("details") || figure.chart?.appear());
