import { all, mark } from "./dom.js";

/** The first and last line of the source that a line or a note stands for. */
export function rangeOf(target) {
  const { origin, first = origin, last = origin } = target.dataset;
  return [Number(first), Number(last)];
}

/** The lines of both sides that are, or came from, a range of source lines. */
export const linesIn = (within, [first, last]) =>
  all(".line", within).filter(
    ({ dataset }) => dataset.origin > 0 && dataset.origin >= first && dataset.origin <= last,
  );

/** The Java of a step. A line of source may hold more: a jump that is not taken, say. */
export function javaOf(within, step) {
  const lines = all(`.java .line[data-origin="${step.line || -1}"]`, within).filter(
    (line) => step.jumps || !/^\s*(break|continue|return)\b/.test(line.textContent),
  );
  const own = lines.filter(
    ({ dataset }) => dataset.column >= step.from && (!step.until || dataset.column < step.until),
  );
  return own.length > 0 ? own : lines;
}

/** Calls `light` with the range of what the pointer or the focus is on. */
export function setUpPointing(
  within,
  light = (range) => mark("lit", linesIn(within, range), within),
) {
  const point = ({ target }) => {
    const pointed = target.closest(".line, .note");
    light(pointed ? rangeOf(pointed) : [0, 0]);
  };
  within.addEventListener("pointerover", point);
  within.addEventListener("focusin", point);
  // A finger leaves as soon as it has tapped.
  within.addEventListener(
    "pointerleave",
    ({ pointerType }) => pointerType === "touch" || light([0, 0]),
  );
}

/** Makes a side one stop for the Tab key. The arrows move within it, and Enter crosses over. */
export function setUpWalking(side, cross) {
  const lines = all(".line", side);
  let stop = lines[0];
  for (const line of lines) line.tabIndex = line === stop ? 0 : -1;
  side.addEventListener("focusin", ({ target }) => {
    if (target.matches(".line")) {
      stop.tabIndex = -1;
      stop = target;
      stop.tabIndex = 0;
    }
  });
  side.addEventListener("keydown", (event) => {
    const offset = { ArrowUp: -1, ArrowDown: 1, Enter: 0 }[event.key];
    if (offset === undefined || event.target !== stop) return;
    event.preventDefault();
    if (offset === 0) cross(rangeOf(stop));
    else lines[lines.indexOf(stop) + offset]?.focus();
  });
}
