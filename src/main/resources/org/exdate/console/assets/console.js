// Every page works without this file. It adds keys, live counts and parts that load late.
"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// Fills an element from the address in data-load, and again each second while the answer says so.
async function load(element) {
  try {
    const answer = await fetch(element.dataset.load);
    const part = new DOMParser().parseFromString(await answer.text(), "text/html").querySelector("[data-part]");
    element.replaceChildren(...part.childNodes);
    const headline = all("[data-headline]");
    if (part.dataset.says && headline.length === 1) headline[0].textContent = `${part.dataset.says} ↓`;
    if (part.hasAttribute("data-again")) setTimeout(() => load(element), 700);
  } catch {
    const link = Object.assign(document.createElement("a"), { href: element.dataset.load, textContent: "This part could not be loaded. Open it on its own." });
    element.replaceChildren(Object.assign(document.createElement("p"), { className: "empty" }));
    element.firstChild.append(link);
  }
}
all("[data-load]").forEach(load);

// Choosing many exceptions.
for (const form of all("form[data-choose]")) {
  const boxes = all("tbody input[type=checkbox]", form);
  const page = form.querySelector("thead input[type=checkbox]");
  const every = form.querySelector("[name=every]");
  form.addEventListener("change", ({ target }) => {
    if (target === page || (target === every && every.checked)) boxes.forEach(box => (box.checked = target.checked));
    const chosen = boxes.filter(box => box.checked).length;
    if (every && chosen < boxes.length) every.checked = false;
    page.checked = chosen === boxes.length;
    page.indeterminate = chosen > 0 && !page.checked;
    form.querySelector("[data-count]").textContent = `${every?.checked ? every.dataset.total : chosen} selected`;
  });
  // A form that was refused comes back with its ticks.
  if (boxes.some(box => box.checked)) form.dispatchEvent(new Event("change"));
}

// A filter's address holds only what was given.
for (const form of all("form.filters")) {
  form.addEventListener("formdata", ({ formData }) => {
    [...formData].filter(([, value]) => value === "").forEach(([name]) => formData.delete(name));
  });
}

// A browser shows no answer to an upload that the server cut short, so the size is checked here first.
for (const input of all("input[data-megabytes]")) {
  input.addEventListener("change", () => {
    const large = [...input.files].some(file => file.size > input.dataset.megabytes * 2 ** 20);
    input.setCustomValidity(large ? `The limit is ${input.dataset.megabytes} MB.` : "");
    input.reportValidity();
  });
}

// A term and its words light up together, and each brings the other into view.
function light(term, from) {
  all(".lit").forEach(element => element.classList.remove("lit"));
  const parts = all(`[data-terms~="${term}"]`);
  parts.forEach(element => element.classList.add("lit"));
  const other = parts.find(element => element.tagName !== from.tagName);
  const pane = other?.closest(".beside > *");
  if (!pane) return;
  const offset = other.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  const visible = Math.min(pane.clientHeight, innerHeight - pane.getBoundingClientRect().top);
  if (offset < 0 || offset > visible - 40) pane.scrollTop += offset - visible / 3;
}
for (const element of all("[data-terms]")) {
  for (const kind of ["mouseenter", "focus", "click"]) {
    element.addEventListener(kind, event => {
      event.preventDefault();
      light(element.dataset.terms.split(" ")[0], element);
    });
  }
}

document.addEventListener("click", ({ target }) => all(".menu[open]").forEach(menu => (menu.open = menu.contains(target))));

document.addEventListener("keydown", event => {
  if (event.key === "Escape") all(".menu[open]").forEach(menu => (menu.open = false));
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("textarea, select, input:not([type=checkbox])")) return;
  const stops = all("[data-stop]");
  const row = event.target.closest("tr, .term");
  const at = stops.findIndex(stop => row?.contains(stop));
  const keyed = all("[data-key]").find(element => element.dataset.key === event.key);
  if (event.key === "j") stops[Math.min(at + 1, stops.length - 1)]?.focus();
  else if (event.key === "k") stops[Math.max(at - 1, 0)]?.focus();
  else if (event.key === "x") row?.querySelector("input[type=checkbox]")?.click();
  else if (keyed) keyed.matches("a") ? keyed.click() : keyed.focus();
  else return;
  event.preventDefault();
});
