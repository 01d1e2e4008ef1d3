// Says each sentence's verdict and the tokens that were expected, in the interpreter's words.
/* global enter, expectedTokens, given, parse, readModel, readSentence, say, texts */
/* exported drive */
"use strict";

async function drive() {
  const model = readModel();
  for (const sentence of given()) {
    enter("#typed", sentence);
    const verdict = texts("#verdict");
    const { prefix } = parse(model, readSentence(model, sentence).tokens);
    const expected = expectedTokens(model, prefix).map((token) => model.names[token]);
    say(verdict === "Accepted" ? "accepted" : `${verdict}; expected: ${expected.join(" ")}`);
  }
}
