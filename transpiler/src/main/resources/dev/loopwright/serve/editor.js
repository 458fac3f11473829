import { byId, element, prose } from "../explain/dom.js";

/** The editor, with its colours, its underlined problems and its marked lines. Lines count from 1. */
export function createEditor() {
  const code = globalThis.CodeMirror(byId("editor"), {
    lineNumbers: true,
    lineWrapping: true,
    indentUnit: 3,
    screenReaderLabel: "Program",
    extraKeys: {
      Tab: () => code.execCommand(code.somethingSelected() ? "indentMore" : "defaultTab"),
      "Shift-Tab": "indentLess",
      Esc: () => byId("run").focus(),
    },
  });
  const markedLines = { lit: [], now: [] };
  new ResizeObserver(() => code.refresh()).observe(byId("editor"));
  // The editor draws only the lines in view, unless told otherwise.
  addEventListener("beforeprint", () => code.setOption("viewportMargin", Infinity));

  /** A diagnostic's column counts characters, and the editor's counts UTF-16 units. */
  function positionOf(line, column) {
    const before = [...(code.getLine(line - 1) ?? "")].slice(0, column - 1);
    return { line: line - 1, ch: before.join("").length };
  }

  function drawProblem({ severity, message, fixes, place, range }) {
    const link = element("button", { type: "button" }, place);
    if (range.length > 0) {
      const [from, to] = [positionOf(range[0], range[1]), positionOf(range[2], range[3])];
      // An empty range, such as the end of a line, underlines the character before it.
      const start =
        from.line === to.line && from.ch === to.ch ? code.findPosH(from, -1, "char") : from;
      code.markText(start, to, {
        className: `underlined ${severity}`,
        attributes: { title: [message, ...fixes].join("\n") },
      });
      link.addEventListener("click", () => {
        code.setSelection(from, to);
        code.focus();
      });
    }
    const advice = fixes.map((fix) => element("p", { className: "fix" }, ...prose(fix)));
    return element(
      "li",
      { className: severity },
      element("p", {}, link, ` ${severity}: `, ...prose(message)),
      ...advice,
    );
  }

  return {
    code,
    annotate({ marks, problems }) {
      code.operation(() => {
        for (const each of code.getAllMarks()) each.clear();
        for (const [start, end, className] of marks) {
          code.markText(code.posFromIndex(start), code.posFromIndex(end), { className });
        }
        byId("problems").replaceChildren(...problems.map(drawProblem));
      });
    },
    markLines(name, [first, last]) {
      code.operation(() => {
        for (const line of markedLines[name].splice(0))
          code.removeLineClass(line, "background", `editor-${name}`);
        for (let line = Math.max(1, first); line <= Math.min(last, code.lineCount()); line++) {
          markedLines[name].push(code.addLineClass(line - 1, "background", `editor-${name}`));
        }
      });
    },
    /** Replaces the text in a way that can be undone, and keeps the reader's place. */
    replace(text) {
      if (text === code.getValue()) return;
      const [cursor, { top }] = [code.getCursor(), code.getScrollInfo()];
      code.setValue(text);
      code.setCursor(cursor, undefined, { scroll: false });
      code.scrollTo(0, top);
    },
  };
}
