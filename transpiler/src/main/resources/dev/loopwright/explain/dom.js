export const byId = (id) => document.getElementById(id);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];
export const dataOf = (id) => JSON.parse(byId(id).textContent);

/** Makes an element. Strings among its content stay text. */
export function element(tag, properties, ...content) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...content);
  return made;
}

/** Content in which what stands between two backquotes is code. */
export const prose = (text) =>
  text.split("`").map((part, i) => (i % 2 ? element("code", {}, part) : part));

/** Gives a class to these elements, and to no others. */
export function mark(name, elements, within = document) {
  for (const each of all(`.${name}`, within)) each.classList.remove(name);
  for (const each of elements) each.classList.add(name);
}

/** What the browser keeps between visits. A browser may refuse to, and then nothing is kept. */
export const kept = {
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(`loopwright:${key}`));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      localStorage.setItem(`loopwright:${key}`, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  },
};

export function setUpTheme() {
  const root = document.documentElement;
  if (kept.get("theme")) root.dataset.theme = kept.get("theme");
  byId("theme").addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
    kept.set("theme", root.dataset.theme === system ? null : root.dataset.theme);
  });
}

export function setUpCopying(button, textToCopy) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    button.textContent = (await toClipboard(textToCopy())) ? "Copied" : "The browser refused";
    setTimeout(() => button.replaceChildren(label), 1500);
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

/** Scrolls a box, and not the page, until one of its elements shows. */
export function revealIn(box, inner) {
  const outer = box.getBoundingClientRect();
  const { top, bottom } = inner.getBoundingClientRect();
  if (top < outer.top || bottom > outer.bottom) {
    box.scrollTop += top - outer.top - Math.max(0, (outer.height - (bottom - top)) / 2);
  }
}
