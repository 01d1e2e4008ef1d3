// Search, over the names of the index and the numbers of states and rules.
/* global element, fill */
/* exported startSearch */
"use strict";

const MAX_FOUND = 200;

// Lower is better: the whole name, then its start, then any part. Quotes are optional.
function rankOf(name, query) {
  const bare = name.replace(/^(["'])(.*)\1$/, "$2");
  if (name === query || bare === query) return 0;
  const place = name.toLowerCase().indexOf(query.toLowerCase());
  if (place < 0) return Infinity;
  if (bare.toLowerCase() === query.toLowerCase()) return 1;
  return bare.toLowerCase().startsWith(query.toLowerCase()) ? 2 : 3;
}

// "12" finds both state 12 and rule 12.
function numberedLinks(model, query) {
  const [, word = "", digits] = /^(state|rule)?\s*(\d+)$/i.exec(query) || [];
  const number = Number(digits);
  return [
    ["State", model.stateCount],
    ["Rule", model.rules.length],
  ]
    .filter(
      ([kind, count]) => number < count && ["", kind.toLowerCase()].includes(word.toLowerCase()),
    )
    .map(([kind]) =>
      element("a", { href: `#${kind[0].toLowerCase()}${number}` }, `${kind} ${number}`),
    );
}

function startSearch(model) {
  const [box, found, index] = ["search", "found", "index"].map((id) => document.getElementById(id));
  const entries = Array.from(index.querySelectorAll("a"));

  box.addEventListener("input", () => {
    const query = box.value.trim();
    const named = entries
      .map((link) => ({ link, rank: rankOf(link.textContent, query) }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank);
    const links = [
      ...numberedLinks(model, query),
      ...named.slice(0, MAX_FOUND).map(({ link }) => link.cloneNode(true)),
    ];
    const more =
      named.length > MAX_FOUND ? element("p", {}, `and ${named.length - MAX_FOUND} more`) : [];
    fill(found, links.length > 0 ? [links, more] : element("p", {}, "Nothing found"));
    found.hidden = query === "";
    index.hidden = query !== "";
  });
  box.addEventListener("keydown", ({ key }) => {
    const best = found.querySelector("a");
    if (key === "Enter" && best && !found.hidden) best.click();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    box.select();
  });
}
