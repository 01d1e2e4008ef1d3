// Draws trees, with the leaves in one row, so that they read as the sentence.
/* global element, svgElement */
/* exported drawForest, drawConflictTree */
"use strict";

// Leaves that are no symbols. html_conflicts.c uses the same numbers.
const POINT = -1;
const EPSILON = -2;

const MAX_NODES_DRAWN = 1500;
const TREE = { character: 8, padding: 7, gap: 8, boxHeight: 22, pitch: 50 };

// Lists the nodes in preorder as { symbol, parent, depth }, and stops once there are too many.
function listNodes(roots) {
  const nodes = [];
  const waiting = roots.map((node) => ({ node, depth: 0 })).reverse();
  while (waiting.length > 0 && nodes.length <= MAX_NODES_DRAWN) {
    const { node, parent, depth } = waiting.pop();
    const entry = { symbol: node.symbol, parent, depth };
    nodes.push(entry);
    const isEmpty = node.children && node.children.length === 0;
    for (const child of isEmpty ? [{ symbol: EPSILON }] : [...(node.children || [])].reverse())
      waiting.push({ node: child, parent: entry, depth: depth + 1 });
  }
  return nodes;
}

function labelOf(model, symbol) {
  return (
    { [POINT]: "•", [EPSILON]: "ε" }[symbol] || model.plainSpellings[symbol] || model.names[symbol]
  );
}

// Gives each subtree a strip of its own, and puts a parent over the middle of its children.
function placeNodes(model, nodes) {
  const top = { needed: 0, next: 0 };
  const lowest = nodes.reduce((most, { depth }) => Math.max(most, depth), 0);
  for (const node of nodes) Object.assign(node, { needed: 0, children: [] });
  for (const node of [...nodes].reverse()) {
    node.width = [...labelOf(model, node.symbol)].length * TREE.character + 2 * TREE.padding;
    node.strip = Math.max(node.needed, node.width + TREE.gap);
    (node.parent || top).needed += node.strip;
  }
  for (const node of nodes) {
    node.left = (node.parent || top).next;
    node.next = node.left + (node.strip - node.needed) / 2;
    (node.parent || top).next += node.strip;
    if (node.parent) node.parent.children.push(node);
  }
  for (const node of [...nodes].reverse()) {
    const { children, left, strip, width } = node;
    const isLeaf = children.length === 0;
    const middle = isLeaf
      ? left + strip / 2
      : (children[0].x + children[children.length - 1].x) / 2;
    node.x = Math.min(Math.max(middle, left + width / 2 + 1), left + strip - width / 2 - 1);
    node.y =
      (isLeaf && node.symbol !== EPSILON ? lowest : node.depth) * TREE.pitch +
      TREE.boxHeight / 2 +
      1;
  }
  return { width: top.needed, height: lowest * TREE.pitch + TREE.boxHeight + 2 };
}

// An edge slants to the next level, and drops from there, so that it stays in its strip.
function drawEdge(node) {
  const { parent, x, y } = node;
  const half = TREE.boxHeight / 2;
  const d = `M${parent.x} ${parent.y + half}L${x} ${parent.y + TREE.pitch - half}V${y - half}`;
  return svgElement("path", { d, class: parent.isMarked ? "marked" : "" });
}

function drawNode(model, { symbol, x, y, width, isMarked }) {
  const text = svgElement(
    "text",
    { x, y, class: symbol === POINT ? "point" : "" },
    labelOf(model, symbol),
  );
  if (symbol < 0) return text;
  const isToken = symbol < model.tokenCount;
  const height = TREE.boxHeight;
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  const link = { href: `#${isToken ? "t" : "n"}${symbol}`, class: isMarked ? "marked" : "" };
  return svgElement(
    "a",
    link,
    svgElement("rect", isToken ? { ...box, rx: height / 2 } : box),
    text,
  );
}

function drawNodes(model, nodes) {
  if (nodes.length > MAX_NODES_DRAWN) return element("p", {}, "The tree is too large to draw.");
  const { width, height } = placeNodes(model, nodes);
  // A wide tree shrinks a little to fit, and beyond that it scrolls.
  const frame = {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    style: `min-width:${0.7 * width}px`,
  };
  const edges = nodes.filter(({ parent }) => parent).map(drawEdge);
  return svgElement(
    "svg",
    frame,
    edges,
    nodes.map((node) => drawNode(model, node)),
  );
}

// The last of the roots is marked if `marksLast`.
function drawForest(model, roots, marksLast) {
  const nodes = listNodes(roots);
  if (marksLast) nodes.filter(({ depth }) => depth === 0).pop().isMarked = true;
  return drawNodes(model, nodes);
}

// `list` has [depth, symbol] for each node in preorder. The rule that holds the point is marked.
function drawConflictTree(model, list) {
  const open = [];
  const nodes = list.map(([depth, symbol]) => {
    open[depth] = { symbol, depth, parent: open[depth - 1] };
    if (symbol === POINT) open[depth - 1].isMarked = true;
    return open[depth];
  });
  return drawNodes(model, nodes);
}
