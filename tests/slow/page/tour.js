/* global all, click, enter, one, pause, say, texts, treeText */
/* exported drive */
"use strict";

function readConflict() {
  const [left, right] = all("#c1 svg").map((svg) => svg.getBoundingClientRect());
  say(`trees are side by side: ${left.right < right.left && left.top === right.top}`);
  for (const figure of all("#c1 figure"))
    say(`${texts("figcaption", figure)}: ${treeText(figure.querySelector("svg"))}`);
  click("Try it");
  say(`Try it: ${texts("#verdict")}`);
}

function trySentences() {
  enter("#typed", "if ID {}");
  say(`${texts("#verdict")}: ${treeText(one("#parse svg"))}`);
  for (const buttons of [["First", "Back"], ["Next", "Next"], ["Next"]]) {
    buttons.forEach(click);
    const action = texts(".current td:last-child");
    say(`${texts(".controls span")}: ${action}; stack: ${treeText(one("#parse svg"))}`);
  }
  enter("#typed", "if ID ID");
  say(`${texts("#verdict")}; next: ${texts(".expected button")}`);
  click("+");
  say(`after a click: ${one("#typed").value}`);
  enter("#typed", "{ i");
  say(`${texts("#verdict")}; next: ${texts(".expected button")}`);
}

async function lookUp() {
  const block = all("section").find((section) => texts("h3", section) === "Block");
  const facts = all("dt", block).map((dt) => `${dt.textContent} ${dt.nextSibling.textContent}`);
  say(`Block: ${facts.map((fact) => fact.trim()).join("; ")}`);
  say(`index: ${texts("#index a")}`);
  for (const query of ["e", "7", "zz"]) {
    enter("#search", query);
    say(`${query} finds: ${texts("#found a")}`);
  }
  enter("#search", "EXPR");
  one("#search").dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  await pause();
  say(`Enter leads to: ${texts(".target h3")}`);
}

async function drive() {
  readConflict();
  trySentences();
  await lookUp();
  const overflows = (box) => box.nextSibling.getComputedTextLength() > box.width.baseVal.value;
  say(`labels that overflow their boxes: ${all("rect").filter(overflows).length}`);
  say(`links that lead nowhere: ${all("a").filter((a) => !one(a.getAttribute("href"))).length}`);
}
