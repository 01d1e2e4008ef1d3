// Runs a test's `drive` once the page is up, and leaves what it says, or any error, in the page.
/* global drive */
/* exported all, click, enter, given, one, pause, say, texts, treeText */
"use strict";

const said = [];
const one = (selector) => document.querySelector(selector);
const all = (selector, root = document) => Array.from(root.querySelectorAll(selector));
const texts = (selector, root) =>
  all(selector, root)
    .map((node) => node.textContent)
    .join(" ");
const say = (line) => said.push(line.replace(/\s+/g, " ").trim());
const given = () => one("#given").textContent.trim().split("\n");
const pause = (time = 100) => new Promise((resolve) => setTimeout(resolve, time));
const click = (label) =>
  all("button")
    .find((node) => node.textContent === label)
    .click();

function enter(selector, text) {
  one(selector).value = text;
  one(selector).dispatchEvent(new Event("input"));
}

// Reads a picture of trees back from its geometry: an edge ends just above its child's label.
function treeText(svg) {
  const at = (text, name) => Number(text.getAttribute(name));
  const labels = all("text", svg).sort((a, b) => at(a, "x") - at(b, "x"));
  const labelNear = (x, y) => labels.find((t) => at(t, "x") === x && Math.abs(at(t, "y") - y) < 15);
  const parents = new Map(
    all("path", svg).map((path) => {
      const [fromX, fromY, toX, , toY] = path
        .getAttribute("d")
        .match(/[\d.]+/g)
        .map(Number);
      return [labelNear(toX, toY), labelNear(fromX, fromY)];
    }),
  );
  const under = (parent) =>
    labels
      .filter((label) => parents.get(label) === parent)
      .map((label) => label.textContent + under(label).replace(/.+/, "($&)"))
      .join(" ");
  return under(undefined);
}

window.addEventListener("error", ({ message }) => say(`error: ${message}`));
window.addEventListener("load", async () => {
  await drive().catch((error) => say(`error: ${error.stack}`));
  document.body.textContent = ["", "BEGIN SAID", ...said, "END SAID", ""].join("\n");
});
