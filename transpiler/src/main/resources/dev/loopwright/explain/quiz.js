import { all, byId, element, kept, prose } from "./dom.js";

const plainAnswer = (text) => text.trim().replace(/^(["'‘])(.*)["'’]$/s, "$2");

function isRight(given, answer) {
  const [one, other] = [given, answer].map(plainAnswer);
  const isText = other !== answer;
  if (isText) return one === other;
  const sameNumber = /[.e]/.test(other) && one !== "" && Number(one) === Number(other);
  return sameNumber || one.toLowerCase() === other.toLowerCase();
}

const scoreOf = ({ results, total }) => `${results.filter(Boolean).length} of ${total} right`;

/** Fills in the scores of an index. */
export function showScores() {
  for (const each of all("[data-quiz]")) {
    const state = kept.get(`quiz:${each.dataset.quiz}`);
    each.textContent = state?.results.length ? scoreOf(state) : "";
  }
}

/** Asks the questions in order. `go` shows a step. */
export function startQuiz({ key, questions }, go) {
  const form = byId("quiz");
  let results = kept.get(`quiz:${key}`)?.results ?? [];
  let verdict = null;
  const open = () => questions[results.length];

  function record(soFar, step) {
    results = soFar;
    kept.set(`quiz:${key}`, { results, total: questions.length });
    go(step);
    (form.querySelector("input, .choice") ?? byId("forward")).focus({ preventScroll: true });
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { step, answer } = open();
    const right = isRight(event.submitter?.value || form.elements.answer.value, answer);
    const text = right ? `Right: ${answer}.` : `No: it is ${answer}.`;
    const shownAt = questions[results.length + 1]?.step === step ? step : step + 1;
    verdict = { shownAt, text, className: right ? "right" : "wrong" };
    record([...results, right], step + 1);
  });

  function drawQuestion({ text, choices }) {
    const inputs = choices.length
      ? choices.map((value) => element("button", { value, className: "choice" }, value))
      : [
          element("input", {
            name: "answer",
            autocomplete: "off",
            autocapitalize: "off",
            ariaLabel: "Your answer",
          }),
          element("button", {}, "Check"),
        ];
    return [element("p", { id: "question" }, ...prose(text)), ...inputs];
  }

  return {
    /** The last step that may be shown yet. */
    reach: () => open()?.step ?? Infinity,
    focus: () => form.querySelector("input, .choice")?.focus({ preventScroll: true }),
    show(step) {
      const restart = element("button", { type: "button", id: "restart" }, "Start again");
      restart.addEventListener("click", () => {
        verdict = null;
        record([], 0);
      });
      form.replaceChildren(
        ...(verdict?.shownAt === step
          ? [element("p", { id: "verdict", className: verdict.className }, verdict.text)]
          : []),
        ...(open()?.step === step ? drawQuestion(open()) : []),
        element("p", { id: "score" }, scoreOf({ results, total: questions.length })),
        restart,
      );
      // The tables hold the answers.
      byId("trace").hidden = open() !== undefined;
    },
  };
}
