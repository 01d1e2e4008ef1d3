/* global all, enter, given, one, pause, say, texts */
/* exported drive */
"use strict";

async function drive() {
  await pause(2000);
  const tokensIn = (svg) =>
    all("rect[rx] + text", svg)
      .map((text) => text.textContent)
      .join(" ");
  say(`title: ${document.title}`);
  say(`diagram: ${tokensIn(one(".railroad"))}`);
  enter("#typed", given()[0]);
  say(`${texts("#verdict")}: ${tokensIn(one("#parse svg"))}`);
  const whileAccepted = all("main b").length;
  enter("#typed", "<b>x</b>");
  say(texts("#verdict"));
  enter("#search", "</script");
  say(`found: ${texts("#found a")}`);
  say(`bold elements: ${whileAccepted + all("b").length - all("nav > b:first-child").length}`);
}
