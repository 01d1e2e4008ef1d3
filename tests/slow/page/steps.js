// Says the reductions of each sentence, and how its parse ends.
/* global given, parse, readModel, readSentence, say */
/* exported drive */
"use strict";

async function drive() {
  const model = readModel();
  const spell = ({ lhs, rhs }) => [`${model.names[lhs]}:`, ...rhs.map((s) => model.names[s])];
  for (const sentence of given()) {
    const { steps } = parse(model, readSentence(model, sentence).tokens);
    const { move: end, position } = steps.pop();
    const reductions = steps
      .filter(({ move }) => move.kind === "reduce")
      .map(({ move }) => `${spell(model.rules[move.rule]).join(" ")}; `);
    if (end.kind === "loop") say("loop");
    else say(reductions.join("") + (end.kind === "error" ? `error at ${position + 1}` : end.kind));
  }
}
