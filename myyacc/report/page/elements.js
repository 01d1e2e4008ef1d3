// Builds the page's elements. Strings become text nodes, and never markup.
/* exported element, svgElement, button, fill, symbolLink, stateLink, ruleLink, ruleText,
   shortList */
"use strict";

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) node.append(child);
  return node;
}

function element(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function svgElement(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function button(label, onClick, attributes = {}) {
  const node = element("button", attributes, label);
  node.addEventListener("click", onClick);
  return node;
}

// Replaces the node's children.
function fill(node, ...children) {
  node.textContent = "";
  filled(node, {}, children);
}

function symbolLink(model, symbol) {
  const name = model.names[symbol];
  return symbol < model.tokenCount ? name : element("a", { href: `#n${symbol}` }, name);
}

function stateLink(state) {
  return element("a", { href: `#s${state}` }, state);
}

function ruleLink(rule) {
  return element("a", { href: `#r${rule}` }, rule);
}

// "e: e • '+' e", with no dot if none is given.
function ruleText(model, rule, dot) {
  const { lhs, rhs } = model.rules[rule];
  const words = rhs.length > 0 ? rhs.map((symbol) => symbolLink(model, symbol)) : ["ε"];
  const point = element("span", { class: "point" }, "•");
  if (dot !== undefined) words.splice(rhs.length > 0 ? dot : 1, 0, point);
  return [symbolLink(model, lhs), ":", words.map((word) => [" ", word])];
}

// Shows the first values of a long list, and a button for the rest.
function shortList(values, show, most = 24, separator = " ") {
  const shown = (part) => part.map((value) => [show(value), separator]);
  if (values.length <= most + 2) return shown(values);
  const rest = element("span", {});
  const expand = () => fill(rest, shown(values.slice(most)));
  rest.append(button(`and ${values.length - most} more`, expand, { class: "more" }));
  return [shown(values.slice(0, most)), rest];
}
