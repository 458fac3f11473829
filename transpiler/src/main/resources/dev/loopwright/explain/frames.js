import { element } from "./dom.js";

/** Turns the tables of a trace, which refer to each other by position, into steps. */
export function stepsOf(data) {
  const values = [];
  const cells = (list) => list.map(([label, index]) => ({ label, value: values[index] }));
  for (const [text, parts] of data.values) values.push({ text, parts: cells(parts) });
  const frames = data.frames.map(([id, title, line, variables, result]) => ({
    id,
    title,
    line,
    variables: cells(variables),
    result: values[result],
  }));
  return data.steps.map(([line, from, until, jumps, event, indices, depth, printed]) => ({
    line,
    from,
    until,
    jumps,
    event,
    depth,
    printed,
    frames: indices.map((index) => frames[index]),
  }));
}

/** The frames of a step, with what has changed since the step before marked. */
export function drawFrames(step, previous) {
  const drawn = step.frames.map((frame) =>
    drawFrame(
      frame,
      previous?.frames.find(({ id }) => id === frame.id),
    ),
  );
  drawn.at(-1)?.classList.add("innermost");
  const hidden = step.depth + 1 - step.frames.length;
  if (hidden > 0 && drawn.length > 0)
    drawn.splice(1, 0, element("p", { className: "elided" }, `… ${hidden} more calls`));
  return drawn;
}

function drawFrame(frame, before) {
  const place = element("span", {}, frame.title ? ` line ${frame.line}` : "");
  const variables = drawCells(frame.variables, before?.variables ?? [], "named");
  if (frame.result) {
    const result = element("dd", {}, ...drawValue(frame.result));
    variables.append(element("div", { className: "result" }, element("dt", {}, "result"), result));
  }
  return element(
    "section",
    { className: "frame" },
    element("h3", {}, frame.title || "Top level", place),
    variables,
  );
}

/** Equal values are one object. Without `before`, nothing counts as changed. */
function drawCells(cells, before, className) {
  const drawn = cells.map(({ label, value }) => {
    const former = before?.find(
      (cell) => cell.label === label && (label !== "" || cell.value === value),
    )?.value;
    const sameShape = former && value.parts.length > 0 && former.parts.length <= value.parts.length;
    const shown = element("dd", {}, ...drawValue(value, sameShape ? former.parts : undefined));
    const cell = element("div", {}, element("dt", {}, label), shown);
    cell.classList.toggle("changed", before !== undefined && former !== value && !sameShape);
    return cell;
  });
  return element("dl", { className }, ...drawn);
}

function drawValue({ text, parts }, before) {
  if (parts.length === 0) return [text];
  const nested = parts.some(({ value }) => value.parts.length > 0);
  const caption = text ? [element("small", {}, text)] : [];
  return [...caption, drawCells(parts, before, nested ? "rows" : "parts")];
}
