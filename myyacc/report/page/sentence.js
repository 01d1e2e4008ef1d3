// The box in which to type a sentence: its verdict, what may come next, and its steps.
/* global END, button, drawForest, element, expectedTokens, fill, parse, readSentence, ruleLink,
   ruleText, shortList, stateLink, symbolLink */
/* exported startSentenceBox */
"use strict";

const STEPS_IN_VIEW = 9;
const SYMBOLS_IN_VIEW = 8;

// From the bottom up, without the initial state.
function entriesOf(stack, most = Infinity) {
  const entries = [];
  for (let entry = stack; entry.below && entries.length < most; entry = entry.below)
    entries.push(entry);
  return entries.reverse();
}

function placeText(model, { tokens, firstTyped }, position) {
  if (position >= tokens.length) return "the end of the sentence";
  return `token ${position + 1 - firstTyped}, ${model.names[tokens[position]]}`;
}

function verdictOf(model, sentence, { move, position }) {
  const place = placeText(model, sentence, position);
  return {
    accept: "Accepted",
    error: `Syntax error at ${place}`,
    loop: `The parser reduces for ever at ${place}`,
    limit: `The parse is too long to follow past ${place}`,
  }[move.kind];
}

function actionText(model, move) {
  if (move.kind === "shift") return ["shift, and go to ", stateLink(move.target)];
  if (move.kind === "reduce")
    return ["reduce by ", ruleLink(move.rule), ", ", ruleText(model, move.rule)];
  return { accept: "accept", error: "syntax error" }[move.kind] || "stop";
}

function stepRow(model, tokens, { stack, position, move }, number) {
  const entries = entriesOf(stack, SYMBOLS_IN_VIEW).map(({ node, state }) => [
    " ",
    symbolLink(model, node.symbol),
    element("sub", {}, stateLink(state)),
  ]);
  const input = [...tokens.slice(position, position + SYMBOLS_IN_VIEW), END];
  const words = input.slice(0, position > tokens.length ? 0 : undefined).map((t) => model.names[t]);
  if (position + SYMBOLS_IN_VIEW < tokens.length) words[words.length - 1] = "…";
  const bottom = stack.depth > SYMBOLS_IN_VIEW ? "…" : element("sub", {}, stateLink(0));
  const cells = [number + 1, [bottom, entries], words.join(" "), actionText(model, move)];
  return element(
    "tr",
    {},
    cells.map((cell) => element("td", {}, cell)),
  );
}

// The trees on the stack before a step. Once the parser accepts, only the start symbol's.
function forestAt(model, { stack, move }, previous) {
  const roots = entriesOf(stack).map(({ node }) => node);
  if (move.kind === "accept") return drawForest(model, roots.slice(-2, -1), false);
  return drawForest(model, roots, previous !== undefined);
}

function stepViewer(model, tokens, steps) {
  const last = steps.length - 1;
  const slider = element("input", { type: "range", max: last, "aria-label": "Step" });
  const [counter, rows, picture] = ["span", "tbody", "div"].map((tag) => element(tag, {}));
  picture.className = "tree";

  function show(wanted) {
    const now = Math.max(0, Math.min(wanted, last));
    const first = Math.max(
      0,
      Math.min(now - Math.floor(STEPS_IN_VIEW / 2), last + 1 - STEPS_IN_VIEW),
    );
    slider.value = now;
    fill(counter, `Step ${now + 1} of ${steps.length}`);
    fill(picture, forestAt(model, steps[now], steps[now - 1]));
    fill(
      rows,
      steps.slice(first, first + STEPS_IN_VIEW).map((step, i) => {
        const row = stepRow(model, tokens, step, first + i);
        row.classList.toggle("current", first + i === now);
        row.addEventListener("click", ({ target }) => target.closest("a") || show(first + i));
        return row;
      }),
    );
  }

  slider.addEventListener("input", () => show(slider.valueAsNumber));
  show(last);
  const controls = [
    button("First", () => show(0)),
    button("Back", () => show(slider.valueAsNumber - 1)),
    button("Next", () => show(slider.valueAsNumber + 1)),
    button("Last", () => show(last)),
  ];
  const head = element(
    "tr",
    {},
    ["", "Stack", "Input", "Action"].map((title) => element("th", {}, title)),
  );
  return [
    element("p", { class: "controls" }, controls, slider, counter),
    picture,
    element("table", { class: "steps" }, element("thead", {}, head), rows),
  ];
}

// Buttons for the tokens that may follow the part of the sentence that the parser took.
function suggestions(model, sentence, { steps, prefix }, type) {
  const spell = (token) => model.plainSpellings[token];
  const taken = sentence.tokens
    .slice(sentence.firstTyped, steps[steps.length - 1].position)
    .map(spell);
  if (sentence.firstTyped > 0) {
    const start = model.rules.find(({ rhs }) => rhs[0] === sentence.tokens[0]).rhs[1];
    taken.unshift(`${model.names[start]}:`);
  }
  const begun = (sentence.word || "").toLowerCase();
  const expected = expectedTokens(model, prefix).filter((token) => token !== END);
  const likely = expected.filter((token) => spell(token).toLowerCase().startsWith(begun));
  const offer = (token) => button(spell(token), () => type([...taken, spell(token), ""].join(" ")));
  if (expected.length === 0) return [];
  return element(
    "p",
    { class: "expected" },
    "May come next: ",
    shortList(likely.length > 0 ? likely : expected, offer),
  );
}

// Returns a function that puts a text in the box.
function startSentenceBox(model) {
  const box = document.getElementById("typed");

  function type(text) {
    box.value = text;
    update();
    box.focus();
  }

  function update() {
    const sentence = readSentence(model, box.value);
    const run = parse(model, sentence.tokens);
    const end = run.steps[run.steps.length - 1];
    const isGood = !sentence.problem && end.move.kind === "accept";
    const isShown = isGood || box.value.trim() !== "";
    const verdict = sentence.problem || verdictOf(model, sentence, end);
    fill(
      document.getElementById("parse"),
      isShown ? element("p", { id: "verdict", class: isGood ? "fix" : "point" }, verdict) : [],
      suggestions(model, sentence, run, type),
      box.value.trim() !== "" && !sentence.problem
        ? stepViewer(model, sentence.tokens, run.steps)
        : [],
    );
  }

  box.addEventListener("input", update);
  update();
  return type;
}
