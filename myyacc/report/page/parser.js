// Reads a sentence and parses it, as `myyacc --interpret` does: up to the first syntax error.
//
// A stack is a linked list of { state, node, below }, so every step can keep its own. A node of a
// tree is { symbol, children }, and a token's has no `children`.
/* global END, ERROR, NO_RULE */
/* exported readSentence, parse, expectedTokens */
"use strict";

const MAX_STEPS = 100000;

// With several start symbols, "name:" chooses one, and the parser is first given its token.
function takeStart(model, text) {
  if (model.startCount === 1) return { tokens: [], offset: 0 };
  const [label, name] = /^\s*(\S+):(?!\S)/.exec(text) || [];
  const starts = model.rules.slice(0, model.startCount);
  const chosen = starts.find(({ rhs }) => model.names[rhs[1]] === name);
  return { tokens: [(chosen || starts[0]).rhs[0]], offset: chosen ? label.length : 0 };
}

// Takes the longest spelling each time. `problem` says why the text is not a sentence of tokens.
function readSentence(model, text) {
  const longest = Array.from(model.spellings.keys()).reduce((n, s) => Math.max(n, s.length), 0);
  const { tokens, offset } = takeStart(model, text);
  const firstTyped = tokens.length;
  let rest = text.slice(offset).trim();
  if (!model.spellings.has("ε")) rest = rest.replace(/^ε(\s+|$)/, "");
  for (let word = ""; rest !== "";) {
    word = word || /^\S+/.exec(rest)[0];
    let length = Math.min(longest, rest.length);
    while (length > 0 && !model.spellings.has(rest.slice(0, length))) length--;
    if (length === 0)
      return { tokens, firstTyped, word, problem: `The grammar has no token ${word}` };
    const token = model.spellings.get(rest.slice(0, length));
    if (/\s/.test(rest.charAt(length))) word = "";
    rest = rest.slice(length).trimStart();
    if (token !== END) tokens.push(token);
    else if (rest !== "") return { tokens, firstTyped, problem: "Nothing may follow the end" };
  }
  return { tokens, firstTyped };
}

// A shift has the `token` that the state reads the lookahead as.
function moveOn(model, number, lookahead) {
  const state = model.state(number);
  const token = state.readsAs.get(lookahead) || lookahead;
  if (state.targets.has(token)) return { kind: "shift", token, target: state.targets.get(token) };
  const reduction = state.reductions.find(({ tokens }) => tokens.has(token));
  const rule = reduction ? reduction.rule : state.defaultRule;
  if (rule === NO_RULE || state.errors.includes(token)) return { kind: "error" };
  return { kind: rule < model.startCount ? "accept" : "reduce", rule };
}

function reduce(model, stack, rule) {
  const { lhs, rhs } = model.rules[rule];
  const children = new Array(rhs.length);
  let below = stack;
  for (let i = rhs.length - 1; i >= 0; i--, below = below.below) children[i] = below.node;
  const state = model.state(below.state).targets.get(lhs);
  return { state, node: { symbol: lhs, children }, below, depth: below.depth + 1 };
}

// What happens above a state depends on nothing below it. So a parser that takes one goto twice
// on one lookahead, and has not popped the state of the first time, will do so for ever.
function loopDetector() {
  const open = [];
  return ({ below, state }) => {
    while (open.length > 0 && open[open.length - 1].below.depth > below.depth) open.pop();
    const repeats = open.some((old) => old.below.state === below.state && old.state === state);
    open.push({ below, state });
    return repeats;
  };
}

// The steps on one lookahead. The last is the first that is not a reduction.
function stepsOn(model, start, token, position) {
  const loops = loopDetector();
  const steps = [];
  for (let stack = start; ;) {
    const move = moveOn(model, stack.state, token);
    steps.push({ stack, position, move });
    if (move.kind !== "reduce") return steps;
    stack = reduce(model, stack, move.rule);
    if (loops(stack)) return [...steps, { stack, position, move: { kind: "loop" } }];
    if (steps.length > MAX_STEPS) return [...steps, { stack, position, move: { kind: "limit" } }];
  }
}

// Returns `steps`, each { stack, position, move }, of which the last says how the parse ended; and
// `prefix`, the stack after the last typed token that was shifted.
function parse(model, tokens) {
  const steps = [];
  let stack = { state: 0, depth: 0 };
  let prefix = stack;
  for (let position = 0; steps.length <= MAX_STEPS; position++) {
    const token = position < tokens.length ? tokens[position] : END;
    for (const step of stepsOn(model, stack, token, position)) steps.push(step);
    const { stack: below, move } = steps[steps.length - 1];
    if (move.kind !== "shift") return { steps, prefix };
    stack = { state: move.target, node: { symbol: move.token }, below, depth: below.depth + 1 };
    if (token !== END) prefix = stack;
  }
  steps.push({ stack, position: steps[steps.length - 1].position + 1, move: { kind: "limit" } });
  return { steps, prefix };
}

// The tokens that would be shifted next, as themselves. Default reductions hide none.
function expectedTokens(model, stack) {
  return model.plainSpellings
    .map((_, token) => token)
    .filter((token) => token !== ERROR && stepsOn(model, stack, token).pop().move.token === token);
}
