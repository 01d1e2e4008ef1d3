// The states, a batch at a time, since a large grammar has more than a browser can lay out.
/* global button, element, fill, ruleLink, ruleText, shortList, stateLink, symbolLink */
/* exported startStates */
"use strict";

const STATES_IN_BATCH = 50;

// By Resolution, which myyacc/lr/row.h defines.
const RESOLUTIONS = [
  { text: "reduce, not shift: the rule binds tighter" },
  { text: "reduce, not shift: %left" },
  { text: "shift, not reduce: the token binds tighter" },
  { text: "shift, not reduce: %right" },
  { text: "an error: %nonassoc" },
  { text: "conflict: a shift wins by default", isConflict: true },
  { text: "conflict: an earlier rule wins by default", isConflict: true },
  { text: "an error, which another rule and %nonassoc made" },
];

function term(title, ...description) {
  return [element("dt", {}, title), element("dd", {}, description)];
}

function transitionTerm(model, title, transitions) {
  const show = ([symbol, target]) =>
    element("span", { class: "transition" }, symbolLink(model, symbol), " → ", stateLink(target));
  return transitions.length > 0 ? term(title, shortList(transitions, show)) : [];
}

function reductionTerm(model, state, { rule, tokens }) {
  const isDefault = rule === state.defaultRule;
  if (tokens.size === 0 && !isDefault) return [];
  const names = shortList([...tokens], (token) => model.names[token]);
  const otherwise = isDefault
    ? element("i", {}, tokens.size > 0 ? "and by default" : "by default")
    : [];
  if (rule < model.startCount) return term("Accept", names, otherwise);
  const result = ["to ", symbolLink(model, model.rules[rule].lhs), tokens.size > 0 ? " on " : " "];
  return term(["Reduce by ", ruleLink(rule)], result, names, otherwise);
}

function fallbackTerms(model, readsAs) {
  return Array.from(new Set(readsAs.values()), (name) => {
    const keywords = [...readsAs.keys()].filter((keyword) => readsAs.get(keyword) === name);
    const names = shortList(keywords, (keyword) => model.names[keyword]);
    return term(["Fall back to ", symbolLink(model, name)], "on ", names);
  });
}

// One line for the tokens that met one rule with one outcome.
function loserTerms(model, losers) {
  const groups = new Map();
  for (const { token, rule, reason } of losers) {
    const key = `${rule} ${reason}`;
    if (!groups.has(key)) groups.set(key, { rule, ...RESOLUTIONS[reason], tokens: [] });
    groups.get(key).tokens.push(token);
  }
  return Array.from(groups.values(), ({ rule, text, isConflict, tokens }) =>
    term(
      ["Rule ", ruleLink(rule), " against"],
      shortList(tokens, (token) => model.names[token]),
      element("i", { class: isConflict ? "point" : "" }, text),
    ),
  );
}

function stateSection(model, number) {
  const state = model.state(number);
  const hasConflict = state.losers.some(({ reason }) => RESOLUTIONS[reason].isConflict);
  const transitions = [...state.targets];
  const showItem = (item) => {
    const { rule, dot } = model.items[item];
    return ["".padEnd(5 - String(rule).length), ruleLink(rule), " ", ruleText(model, rule, dot)];
  };
  const sources = model.sources(number);
  return element(
    "section",
    { id: `s${number}`, class: hasConflict ? "state conflict" : "state" },
    element("h3", {}, `State ${number}`),
    element("pre", {}, shortList(state.items, showItem, 24, "\n")),
    element(
      "dl",
      {},
      transitionTerm(
        model,
        "Shift",
        transitions.filter(([symbol]) => symbol < model.tokenCount),
      ),
      state.reductions.map((reduction) => reductionTerm(model, state, reduction)),
      fallbackTerms(model, state.readsAs),
      transitionTerm(
        model,
        "Go to",
        transitions.filter(([symbol]) => symbol >= model.tokenCount),
      ),
      loserTerms(model, state.losers),
      sources.length > 0 ? term("Reached from", shortList(sources, stateLink)) : [],
    ),
  );
}

// Returns a function that makes sure that a state is on the page.
function startStates(model) {
  const list = document.getElementById("state-list");

  function pager(first) {
    const go = (state) => () => (location.hash = `#s${state}`);
    const last = Math.min(first + STATES_IN_BATCH, model.stateCount) - 1;
    return element(
      "p",
      { class: "controls" },
      first > 0 ? button("Earlier", go(first - STATES_IN_BATCH)) : [],
      last + 1 < model.stateCount ? button("Later", go(last + 1)) : [],
      `States ${first} to ${last} of ${model.stateCount}. Search for a number to go to any.`,
    );
  }

  function reveal(state) {
    if (state >= model.stateCount || document.getElementById(`s${state}`)) return;
    const first = state - (state % STATES_IN_BATCH);
    const length = Math.min(STATES_IN_BATCH, model.stateCount - first);
    const sections = Array.from({ length }, (_, i) => stateSection(model, first + i));
    fill(list, length === model.stateCount ? sections : [pager(first), sections, pager(first)]);
  }

  reveal(0);
  return reveal;
}
