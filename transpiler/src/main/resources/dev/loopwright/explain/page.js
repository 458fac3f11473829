import { all, byId, dataOf, mark, setUpCopying, setUpTheme } from "./dom.js";
import { linesIn, setUpPointing, setUpWalking } from "./listing.js";
import { showScores } from "./quiz.js";
import { startStepper } from "./stepper.js";

/** Scrolls the page until a line shows above the stepper, and its Java too if both fit. */
function reveal(source, java) {
  const margin = 2 * source.offsetHeight;
  const room = innerHeight - byId("stepper").offsetHeight;
  const around = (lines) => {
    const boxes = lines.map((line) => line.getBoundingClientRect());
    return [Math.min(...boxes.map((box) => box.top)), Math.max(...boxes.map((box) => box.bottom))];
  };
  const choices = [
    [source, ...java],
    [source, ...java.slice(0, 1)],
  ].map(around);
  const [top, bottom] = choices.find(([from, to]) => to - from <= room) ?? around([source]);
  const spare = Math.max(0, Math.min(margin, (room - (bottom - top)) / 2));
  if (top < spare) scrollBy(0, top - spare);
  else if (bottom > room - spare) scrollBy(0, bottom - room + spare);
}

/** Shows the listing of one file of several. */
function showFile(chosen) {
  all("#files button").forEach((tab, index) => {
    tab.setAttribute("aria-pressed", index === chosen);
    all(".listing")[index].hidden = index !== chosen;
  });
}

all("#files button").forEach((tab, index) => {
  tab.addEventListener("click", () => showFile(index));
});
showFile(0);
setUpTheme();
showScores();
for (const listing of all(".listing")) {
  setUpPointing(listing);
  const sides = all("section", listing);
  sides.forEach((side, index) => {
    setUpWalking(side, (range) => linesIn(sides[1 - index], range)[0]?.focus());
  });
}
if (byId("copy")) setUpCopying(byId("copy"), () => dataOf("java-text"));
if (byId("stepper")) {
  history.scrollRestoration = "manual";
  const listing = document.querySelector(".listing");
  startStepper((step, java) => {
    const source = listing.querySelector(`.source .line[data-origin="${step.line}"]`);
    mark("now", source ? [source, ...java] : [], listing);
    showFile(0);
    if (source) reveal(source, java);
  });
}
