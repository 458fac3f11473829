import { byId, mark, revealIn, setUpCopying, setUpTheme } from "../explain/dom.js";
import { linesIn, setUpPointing, setUpWalking } from "../explain/listing.js";
import { startStepper } from "../explain/stepper.js";
import { createEditor } from "./editor.js";
import { ask, keepProgram } from "./program.js";

const PAUSE_MILLISECONDS = 150;

const editor = createEditor();
const javaPane = byId("java");
let program = () => ({});
let javaText = "";
/** Counts the edits, so that an answer about an older text is dropped. */
let edition = 0;
let pause;
let translating = Promise.resolve();
let running = null;
let endStepper = null;

const say = (text) => byId("status").replaceChildren(text);

function light(range) {
  editor.markLines("lit", range);
  const lines = linesIn(javaPane, range);
  mark("lit", lines, javaPane);
  return lines;
}

function lightCursor() {
  const line = editor.code.getCursor().line + 1;
  const [first] = editor.code.hasFocus() ? light([line, line]) : [];
  if (first) revealIn(javaPane, first);
}

function onChange() {
  edition++;
  closeTrace();
  clearTimeout(pause);
  // One request at a time: a long program would otherwise queue one for each pause in typing.
  pause = setTimeout(() => {
    const asked = edition;
    translating = translating.then(() => asked === edition && translate(asked));
  }, PAUSE_MILLISECONDS);
}

async function translate(asked) {
  const reply = await ask("translate", program()).catch((error) => say(error.message));
  if (!reply || asked !== edition) return;
  editor.annotate(reply);
  // After an error the last good Java stays, dimmed.
  document.body.classList.toggle("stale", !reply.java);
  if (reply.java) {
    // The server has escaped the user's text in this markup.
    javaPane.innerHTML = reply.java;
    byId("notes").innerHTML = reply.notes;
    javaText = reply.javaText;
    setUpWalking(javaPane.firstElementChild, ([line]) => {
      if (line > 0) editor.code.setCursor(line - 1);
      editor.code.focus();
    });
    lightCursor();
  }
}

async function start(action) {
  if (running) return;
  const asked = edition;
  setRunning(crypto.randomUUID());
  closeTrace();
  showOutput({ output: "", errors: "" });
  say("Running…");
  try {
    const reply = await ask(action, { ...program(), run: running });
    const traced = action === "trace" && reply.status === 0 && !reply.stopped;
    say(
      reply.stopped ||
        (traced ? "" : reply.status ? `Ended with status ${reply.status}.` : "Ended."),
    );
    if (!traced) showOutput(action === "trace" ? { ...reply, output: "" } : reply);
    await translating;
    if (traced && asked === edition) openTrace(reply.output);
  } catch (error) {
    say(error.message);
  } finally {
    setRunning(null);
  }
}

function setRunning(name) {
  running = name;
  byId("run").ariaDisabled = byId("step").ariaDisabled = name !== null;
  byId("stop").disabled = name === null;
}

function showOutput({ output, errors }) {
  byId("output").textContent = output;
  byId("errors").textContent = errors;
  byId("console").scrollTop = errors ? byId("console").scrollHeight : 0;
}

function openTrace(markup) {
  const main = document.querySelector("main");
  main.insertAdjacentHTML("beforeend", markup);
  main.after(byId("stepper"));
  light([0, 0]);
  endStepper = startStepper((step, java) => {
    document.body.style.setProperty("--stepper", `${byId("stepper").offsetHeight}px`);
    editor.markLines("now", [step.line, step.line]);
    mark("now", java, javaPane);
    if (java.length > 0) revealIn(javaPane, java[0]);
    if (step.line > 0) {
      byId("editor").parentElement.scrollIntoView({ block: "nearest" });
      editor.code.refresh();
      editor.code.scrollIntoView({ line: step.line - 1, ch: 0 }, 40);
    }
  });
  byId("forward").focus({ preventScroll: true });
}

function closeTrace() {
  endStepper?.();
  endStepper = null;
  byId("trace")?.remove();
  byId("stepper")?.remove();
  document.body.style.removeProperty("--stepper");
  editor.markLines("now", [0, 0]);
  mark("now", [], javaPane);
}

async function setUp() {
  const setup = await ask("setup");
  byId("limits").textContent = setup.limits;
  if (setup.path) byId("name").textContent = `Following ${setup.path.split(/[/\\]/).pop()}`;
  program = await keepProgram(editor, setup, onChange, say);
  onChange();
}

setUpTheme();
setUpCopying(byId("copy"), () => javaText);
setUpCopying(
  byId("link"),
  () => `${location.origin}${location.pathname}#${new URLSearchParams(program())}`,
);
setUpPointing(javaPane, light);
setUpPointing(byId("notes"), light);
editor.code.on("cursorActivity", lightCursor);
byId("editor").addEventListener("pointermove", ({ clientY }) => {
  const line = editor.code.lineAtHeight(clientY, "window") + 1;
  light([line, line]);
});
byId("editor").addEventListener("pointerleave", () => light([0, 0]));
byId("run").addEventListener("click", () => start("run"));
byId("step").addEventListener("click", () => start("trace"));
byId("stop").addEventListener("click", () =>
  ask("stop", { run: running }).catch((error) => say(error.message)),
);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    start(event.shiftKey ? "trace" : "run");
  }
});
setUp().catch((error) => say(error.message));
