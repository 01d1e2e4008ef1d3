/* global all, enter, one, pause, say, texts */
/* exported drive */
"use strict";

async function visit(id) {
  location.hash = id;
  await pause();
  const { top } = one(id).getBoundingClientRect();
  return top >= 0 && top < window.innerHeight;
}

let drawnAtFirst;
window.addEventListener("DOMContentLoaded", () => (drawnAtFirst = all(".railroad").length));

async function drive() {
  say(`at first, diagrams: ${drawnAtFirst}`);
  enter("#typed", "c0 c1 b2 w99 w0");
  say(texts("#verdict"));
  say(`State 1020 is in view: ${await visit("#s1020")}`);
  say(`states on the page: ${all(".state").length}`);
  const isInView = await visit("#r702");
  const lhs = texts("h3", one("#r702").closest("section"));
  say(`rule 702, ${lhs}: ${texts("#r702").split("|")[1].trim()}, is in view: ${isInView}`);
  await pause(3000);
  say(`in the end, diagrams: ${all(".railroad").length}`);
}
