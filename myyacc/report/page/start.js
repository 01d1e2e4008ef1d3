// Brings the page to life. The files are joined in the order of their names, as one script.
/* global button, drawConflictTree, fill, readModel, startSearch, startSections, startSentenceBox,
   startStates */
"use strict";

function illustrateConflicts(model, type) {
  for (const tree of document.querySelectorAll("[data-nodes]"))
    fill(tree, drawConflictTree(model, JSON.parse(tree.dataset.nodes)));
  for (const input of document.querySelectorAll(".input")) {
    input.after(
      " ",
      button("Try it", () => {
        type(input.textContent === "(no tokens)" ? "ε" : input.textContent);
        document.getElementById("sentence").scrollIntoView();
      }),
    );
  }
}

// A link may lead to what is not on the page yet, or to a rule in a folded list.
function followLinks(model, revealNonterminal, revealState) {
  const revealRule = (rule) =>
    rule < model.rules.length && revealNonterminal(model.rules[rule].lhs);
  const reveal = { n: revealNonterminal, r: revealRule, s: revealState };

  function arrive() {
    const [, kind, number] = /^#([nrs])(\d+)$/.exec(location.hash) || [];
    if (kind) reveal[kind](Number(number));
    const target = document.getElementById(location.hash.slice(1));
    if (!target) return;
    if (target.closest("details")) target.closest("details").open = true;
    for (const old of document.querySelectorAll(".target")) old.classList.remove("target");
    target.classList.add("target");
    target.scrollIntoView();
  }

  window.addEventListener("hashchange", arrive);
  document.addEventListener("click", ({ target }) => {
    const link = target.closest("a");
    if (link && link.getAttribute("href") === location.hash) arrive();
  });
  arrive();
}

document.addEventListener("DOMContentLoaded", () => {
  const model = readModel();
  startSearch(model);
  illustrateConflicts(model, startSentenceBox(model));
  followLinks(model, startSections(model), startStates(model));
});
