
"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const dataOf = (id) => JSON.parse(byId(id).textContent);

// The lines of both sides, by the source line that they are or came from.
const linesFrom = new Map();
for (const line of all(".line")) {
  const origin = Number(line.dataset.origin);
  if (origin > 0) {
    linesFrom.set(origin, linesFrom.get(origin) ?? []).get(origin).push(line);
  }
}

function mark(name, elements) {
  all("." + name).forEach((element) => element.classList.remove(name));
  elements.forEach((element) => element.classList.add(name));
}

function linesOf(element) {
  const { origin, first = origin, last = origin } = element.dataset;
  const lines = [];
  for (let line = Number(first); line <= Number(last); line++) {
    lines.push(...(linesFrom.get(line) ?? []));
  }
  return lines;
}

function setUpPointing() {
  const listing = document.querySelector(".listing");
  const point = (event) => {
    const target = event.target.closest(".line, .note");
    mark("lit", target ? linesOf(target) : []);
  };
  listing.addEventListener("pointerover", point);
  listing.addEventListener("focusin", point);
  listing.addEventListener("mouseleave", () => mark("lit", []));

  // Each side is one stop for the Tab key. The arrows move within it, and Enter crosses over.
  for (const side of [byId("source"), byId("java")]) {
    const lines = all(".line", side);
    let stop = lines[0];
    lines.forEach((line) => (line.tabIndex = line === stop ? 0 : -1));
    side.addEventListener("focusin", ({ target }) => {
      if (target.matches(".line")) {
        stop.tabIndex = -1;
        stop = target;
        stop.tabIndex = 0;
      }
    });
    side.addEventListener("keydown", (event) => {
      const next = {
        ArrowUp: lines[lines.indexOf(stop) - 1],
        ArrowDown: lines[lines.indexOf(stop) + 1],
        Enter: stop && linesOf(stop).find((line) => !side.contains(line)),
      }[event.key];
      if (next && event.target === stop) {
        event.preventDefault();
        next.focus();
      }
    });
  }
}

function setUpButtons() {
  const root = document.documentElement;
  byId("theme").addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  });

  const copy = byId("copy");
  const label = copy.textContent;
  copy.addEventListener("click", async () => {
    const copied = await toClipboard(dataOf("java-text"));
    copy.textContent = copied ? "Copied" : "The browser refused";
    setTimeout(() => (copy.textContent = label), 1500);
  });
}

async function toClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP has only the older way.
    const supply = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply, { once: true });
    return document.execCommand("copy");
  }
}

function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

function setUpStepping() {
  const steps = dataOf("steps").map(([line, event, variables, printed]) => ({
    line, event, variables, printed,
  }));
  const rows = all("tr[data-first]");
  const last = steps.length - 1;
  let current = 0;

  function showEvent({ line, event }) {
    const place = line === 0 ? "End. " : `Step ${current + 1} of ${last}, line ${line}. `;
    const parts = event.split("`").map((part, i) => (i % 2 ? element("code", part) : part));
    byId("event").replaceChildren(element("b", place), ...parts);
  }

  function showVariables({ variables }) {
    const before = new Map(steps[current - 1]?.variables);
    byId("variables").replaceChildren(
      ...variables.map(([name, value]) => {
        const pair = element("div", element("dt", name), element("dd", value));
        pair.classList.toggle("changed", before.get(name) !== value);
        return pair;
      }));
  }

  function show(index) {
    current = Math.max(0, Math.min(last, index));
    const step = steps[current];
    const passes = rows.filter(({ dataset }) => dataset.first <= current && current <= dataset.last);
    mark("now", [...(linesFrom.get(step.line) ?? []), ...passes]);
    for (const row of passes) {
      const scroller = row.closest(".scroller");
      scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2;
    }
    showEvent(step);
    showVariables(step);
    const printed = byId("printed");
    printed.textContent = steps.slice(0, current + 1).map((each) => each.printed).join("");
    printed.scrollTop = printed.scrollHeight;
    byId("position").value = current;
    byId("back").ariaDisabled = current === 0;
    byId("forward").ariaDisabled = current === last;
  }

  // The page follows the current line, unless the reader has gone down to the tables.
  function go(index) {
    show(index);
    if (byId("trace").getBoundingClientRect().top > innerHeight / 2) {
      linesFrom.get(steps[current].line)?.[0].scrollIntoView({ block: "nearest" });
    }
  }

  byId("back").addEventListener("click", () => go(current - 1));
  byId("forward").addEventListener("click", () => go(current + 1));
  byId("position").addEventListener("input", ({ target }) => go(Number(target.value)));
  rows.forEach((row) => row.addEventListener("click", () => show(Number(row.dataset.first))));
  document.addEventListener("keydown", (event) => {
    const to = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: last }[event.key];
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (to !== undefined && !modified && !event.target.matches(".scroller")) {
      event.preventDefault();
      go(to);
    }
  });
  show(0);
}

setUpPointing();
setUpButtons();
if (byId("stepper")) {
  setUpStepping();
}
