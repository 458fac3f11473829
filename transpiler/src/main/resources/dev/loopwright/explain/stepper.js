import { all, byId, dataOf, element, mark, prose, revealIn } from "./dom.js";
import { drawFrames, stepsOf } from "./frames.js";
import { javaOf } from "./listing.js";
import { startQuiz } from "./quiz.js";

/**
 * Brings the stepper of the document to life, and returns what ends it.
 * `showCode` is given each step with its lines of Java, to mark and reveal.
 */
export function startStepper(showCode) {
  const data = dataOf("steps");
  const steps = stepsOf(data);
  const rows = all("tr[data-first]");
  const last = steps.length - 1;
  const quiz = data.quiz && startQuiz(data.quiz, go);
  let current = 0;

  function go(index) {
    const reach = quiz ? quiz.reach() : last;
    current = Math.max(0, Math.min(last, reach, index));
    const step = steps[current];
    const java = javaOf(document, step);
    const passes = rows.filter(
      ({ dataset }) => dataset.first <= current && current <= dataset.last,
    );
    mark("now", passes, byId("trace"));
    for (const row of passes) revealIn(row.closest(".scroller"), row);
    showState(step);
    showControls(step, java);
    if (quiz) quiz.show(current);
    if (quiz && index > reach) quiz.focus();
    showCode(step, java);
  }

  function showState(step) {
    const box = byId("variables");
    box.replaceChildren(...drawFrames(step, steps[current - 1]));
    // It grows with what it shows and never shrinks, so that the page keeps still.
    box.style.setProperty("--tallest", `${box.offsetHeight}px`);
    const focus = all(".changed, .result", box).at(-1) ?? box.lastElementChild;
    if (focus) revealIn(box, focus);
    const printed = byId("printed");
    printed.textContent = steps
      .slice(0, current + 1)
      .map((each) => each.printed)
      .join("");
    printed.scrollTop = printed.scrollHeight;
  }

  function showControls(step, java) {
    const place =
      current === last ? "End. " : `Step ${current + 1} of ${last}, line ${step.line}. `;
    byId("event").replaceChildren(element("b", {}, place), ...prose(step.event));
    byId("counterpart").textContent = java
      .map((line) => line.textContent.trim())
      .filter((text) => text !== "}")
      .join(" ");
    document.body.classList.toggle("failed", data.failed && current === last);
    byId("position").value = current;
    byId("back").ariaDisabled = current === 0;
    byId("forward").ariaDisabled = byId("over").ariaDisabled = current === last;
    byId("out").ariaDisabled = current === last || step.depth === 0;
  }

  /** The next step with at most so many calls running. */
  function nextWithin(depth) {
    const found = steps.findIndex((step, index) => index > current && step.depth <= depth);
    return found < 0 ? last : found;
  }

  const moves = {
    back: () => current - 1,
    forward: () => current + 1,
    over: () => nextWithin(steps[current].depth),
    out: () => (steps[current].depth === 0 ? current : nextWithin(steps[current].depth - 1)),
  };
  const keys = {
    ArrowLeft: moves.back,
    ArrowRight: moves.forward,
    o: moves.over,
    u: moves.out,
    Home: () => 0,
    End: () => last,
  };

  function onKey(event) {
    const { target } = event;
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const scrolls = target.matches(".scroller") && target.scrollWidth > target.clientWidth;
    const takesKeys =
      scrolls || target.closest("input:not(#position), textarea, select, .CodeMirror");
    if (keys[event.key] && !modified && !takesKeys) {
      event.preventDefault();
      go(keys[event.key]());
    }
  }

  for (const [id, move] of Object.entries(moves)) {
    byId(id).addEventListener("click", () => go(move()));
  }
  for (const row of rows) {
    row.addEventListener("click", () => {
      byId("forward").focus({ preventScroll: true });
      go(Number(row.dataset.first));
    });
  }
  byId("position").addEventListener("input", ({ target }) => go(Number(target.value)));
  byId("over").hidden = byId("out").hidden = steps.every(({ depth }) => depth === 0);
  document.addEventListener("keydown", onKey);
  go(0);
  return () => {
    document.removeEventListener("keydown", onKey);
    document.body.classList.remove("failed");
  };
}
