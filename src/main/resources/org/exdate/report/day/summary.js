"use strict";

function addFilter(section, rows) {
  const input = section.querySelector("input");
  const texts = rows.map(row => Array.from(row.cells, cell => cell.textContent).join(" ").toLowerCase());
  const filter = () => {
    const words = input.value.toLowerCase().split(/\s+/);
    rows.forEach((row, i) => { row.hidden = !words.every(word => texts[i].includes(word)); });
    section.querySelector("output").value = `${rows.filter(row => !row.hidden).length} of ${rows.length} shown`;
  };
  input.addEventListener("input", filter);
  filter();
}

// Numbers sort largest first on the first click. Empty cells always sort last.
function sortBy(heading, rows, body) {
  const numeric = heading.matches(".number, .price");
  const descending = heading.ariaSort ? heading.ariaSort === "ascending" : numeric;
  const number = text => Number(text.replaceAll(",", ""));
  const compare = numeric ? (a, b) => number(a) - number(b) : new Intl.Collator("en", { numeric: true }).compare;
  const sorted = rows
    .map(row => ({ row, text: row.cells[heading.cellIndex].textContent }))
    .sort((a, b) => !a.text - !b.text || (descending ? -1 : 1) * compare(a.text, b.text));
  body.replaceChildren(...sorted.map(entry => entry.row));
  for (const other of heading.parentNode.cells) other.ariaSort = null;
  heading.ariaSort = descending ? "descending" : "ascending";
}

const section = document.getElementById("exceptions");
if (section) {
  const body = section.querySelector("tbody");
  const rows = Array.from(body.rows);
  addFilter(section, rows);
  for (const heading of section.querySelectorAll("th")) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => sortBy(heading, rows, body));
  }
}
