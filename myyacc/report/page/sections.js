// Completes each nonterminal's section: unpacks it if html.c packed it, and adds FIRST and FOLLOW.
/* global element, shortList */
/* exported startSections */
"use strict";

const SECTIONS_AT_A_TIME = 10;
const PAUSE_IN_MILLISECONDS = 50;

function unpack(packed) {
  // This is markup that myyacc wrote, in which the user's text is escaped.
  // eslint-disable-next-line no-restricted-properties
  packed.outerHTML = packed.textContent;
}

function addFirstAndFollow(model, section) {
  const names = (tokens) => shortList(tokens, (token) => model.names[token], 16);
  const symbol = Number(section.id.slice(1));
  const empty = model.nullable.has(symbol) ? "ε " : [];
  section
    .querySelector("dl")
    .append(
      element("dt", {}, "FIRST"),
      element("dd", {}, empty, names(model.first(symbol))),
      element("dt", {}, "FOLLOW"),
      element("dd", {}, names(model.follow(symbol))),
    );
}

// Those in view come first, and the rest follow little by little, for the browser's own search.
// Returns a function that completes a nonterminal's section at once.
function startSections(model) {
  const waiting = new Set(document.querySelectorAll("section[id^=n]"));
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) if (isIntersecting) complete(target);
    },
    { rootMargin: "100%" },
  );

  function complete(section) {
    if (!waiting.delete(section)) return;
    observer.unobserve(section);
    const packed = section.querySelector("noscript");
    if (packed) unpack(packed);
    addFirstAndFollow(model, section);
  }

  function completeSome() {
    Array.from(waiting).slice(0, SECTIONS_AT_A_TIME).forEach(complete);
    if (waiting.size > 0) setTimeout(completeSome, PAUSE_IN_MILLISECONDS);
  }

  for (const section of waiting) {
    if (section.querySelector("noscript")) observer.observe(section);
    else complete(section);
  }
  setTimeout(completeSome, 10 * PAUSE_IN_MILLISECONDS);
  window.addEventListener("beforeprint", () => waiting.forEach(complete));
  return (symbol) => complete(document.getElementById(`n${symbol}`));
}
