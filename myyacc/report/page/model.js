// The grammar and the parse table, as html_data.c wrote them. Symbols, rules, items and states are
// their numbers.
/* exported END, ERROR, NO_RULE, readModel */
"use strict";

const END = 0;
const ERROR = 1;
const NO_RULE = -1;

function memoized(compute) {
  const known = new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key);
  };
}

function wordsOf(id) {
  return Array.from(document.getElementById(id).content.children, (word) => word.textContent);
}

function membersOf(lengths) {
  const members = [];
  for (let i = 0, next = 0; i < lengths.length; i += 2) {
    next += lengths[i];
    for (const end = next + lengths[i + 1]; next < end; next++) members.push(next);
  }
  return members;
}

// From each keyword that has no move of its own, to the name whose move it takes.
function settleFallbacks({ targets, reductions, errors }, fallbacks) {
  const hasMove = (token) =>
    targets.has(token) || errors.includes(token) || reductions.some((r) => r.tokens.has(token));
  const nameFor = (token) =>
    token === undefined || hasMove(token) ? token : nameFor(fallbacks.get(token));
  const pairs = Array.from(fallbacks.keys(), (keyword) => [keyword, nameFor(keyword)]);
  return new Map(pairs.filter(([keyword, name]) => name !== undefined && name !== keyword));
}

function decodeState(data, set, number) {
  const [items, symbols, exceptions, reductions, defaultRule, errors, losers] = data.states[number];
  const targets = new Map(set(symbols).map((symbol) => [symbol, data.usualTargets[symbol]]));
  for (const [symbol, target] of exceptions) targets.set(symbol, target);
  const state = {
    items,
    targets,
    reductions: reductions.map(([rule, tokens]) => ({ rule, tokens: new Set(set(tokens)) })),
    defaultRule,
    errors,
    losers: losers.map(([token, rule, reason]) => ({ token, rule, reason })),
  };
  return { ...state, readsAs: settleFallbacks(state, new Map(data.fallbacks)) };
}

// By state: the states with a transition into it.
function findSources(data, set) {
  const sources = data.states.map(() => []);
  data.states.forEach(([, symbols, exceptions], number) => {
    const unusual = new Map(exceptions);
    for (const symbol of set(symbols))
      sources[unusual.get(symbol) || data.usualTargets[symbol]].push(number);
  });
  return sources;
}

// A large grammar has thousands of states and sets, so each is decoded when it is first wanted.
function readModel() {
  const data = JSON.parse(document.getElementById("data").textContent);
  const set = memoized((number) => membersOf(data.sets[number]));
  const sources = memoized(() => findSources(data, set));
  const rules = data.rules.map(([lhs, rhs]) => ({ lhs, rhs }));
  return {
    tokenCount: data.tokenCount,
    startCount: data.startCount,
    stateCount: data.states.length,
    names: wordsOf("names"),
    plainSpellings: wordsOf("plain-spellings"),
    spellings: new Map(wordsOf("spellings").map((word, i) => [word, data.spelled[i]])),
    rules,
    items: rules.flatMap(({ rhs }, rule) => [...rhs, END].map((_, dot) => ({ rule, dot }))),
    nullable: new Set(data.nullable),
    first: (symbol) => set(data.first[symbol - data.tokenCount]),
    follow: (symbol) => set(data.follow[symbol - data.tokenCount]),
    state: memoized((number) => decodeState(data, set, number)),
    sources: (number) => sources()[number],
  };
}
