import { byId, element, kept } from "../explain/dom.js";

const POLL_MILLISECONDS = 400;

/** Asks the server. Without fields it only reads. */
export async function ask(action, fields) {
  const request = fields && { method: "POST", body: new URLSearchParams(fields) };
  const response = await fetch(action, request).catch(() => {
    throw new Error("The server does not answer. Is `loopwright serve` still running?");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/**
 * Keeps the program: what is typed, chosen from the examples, carried by a link, or saved in the
 * file. `changed` is called whenever it has to be translated again.
 */
export async function keepProgram(editor, setup, changed, complain) {
  const [dialect, example, input] = ["dialect", "example", "input"].map(byId);
  const key = `draft:${setup.path}`;
  const examples = () => setup.dialects.find(({ name }) => name === dialect.value).examples;
  const current = () => ({
    dialect: dialect.value,
    source: editor.code.getValue(),
    input: input.value,
  });
  let offered = [];
  let saved = kept.get(key)?.saved;

  function load(program) {
    if (setup.dialects.some(({ name }) => name === program.dialect))
      dialect.value = program.dialect;
    offered = examples();
    example.replaceChildren(
      element("option", { value: "" }, "Examples…"),
      ...offered.map(({ title }, value) => element("option", { value }, title)),
    );
    input.value = program.input ?? input.value;
    editor.replace(program.source ?? editor.code.getValue());
    changed();
  }

  function keep() {
    kept.set(key, { ...current(), saved });
    // The link no longer says what is here, and a reload must not go back to it.
    if (location.hash) history.replaceState(null, "", location.pathname);
  }

  function loadLink() {
    const linked = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    if (linked.source !== undefined) load({ input: "", ...linked });
  }

  async function follow() {
    const { source = saved, problem } = await ask("file").catch(() => ({}));
    if (source !== saved) {
      saved = source;
      load({ dialect: setup.dialect, source });
    } else if (problem) {
      complain(problem);
    }
    setTimeout(follow, POLL_MILLISECONDS);
  }

  dialect.replaceChildren(
    ...setup.dialects.map(({ name, title }) => element("option", { value: name }, title)),
  );
  dialect.value = setup.dialect;
  load(kept.get(key) ?? (setup.path ? {} : (examples()[0] ?? {})));
  editor.code.clearHistory();
  if (setup.path) await follow();
  loadLink();

  editor.code.on("changes", () => {
    keep();
    changed();
  });
  input.addEventListener("input", keep);
  addEventListener("hashchange", loadLink);
  example.addEventListener("change", () => load(offered[example.value] ?? {}));
  dialect.addEventListener("change", () => {
    // An example that is untouched turns into the same one in the other dialect.
    const shown = offered.find(({ source }) => source === editor.code.getValue());
    load(examples().find(({ title }) => title === shown?.title) ?? {});
    keep();
  });
  return current;
}
