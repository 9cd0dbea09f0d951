// A click on a value opens a panel: where it comes from, and what depends on it.
// Text of the book enters the panel as text. Only what the program has typeset (symbols, figures) is HTML.
(() => {
  "use strict";
  const FIRST_ROWS = 12;
  const SIGNS = { " * ": " × ", " - ": " − ", "<=": "≤", ">=": "≥", "!=": "≠", "==": "=" };
  let book = null; // read on the first click, since a long book has thousands of steps
  let trail = []; // the ids of the steps that the reader has followed, the one shown last

  const panel = element("aside", "trace");
  panel.hidden = true;
  panel.tabIndex = -1;
  const marks = element("style");
  const hints = element("style");
  document.documentElement.append(panel, marks, hints);

  // A style sheet that is written again makes the browser go through the whole book.
  function restyle(sheet, rules) {
    if (sheet.textContent !== rules) sheet.textContent = rules;
  }

  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    if (className) made.className = className;
    made.append(...children.filter(Boolean));
    return made;
  }

  function typeset(html, className = "math") {
    const made = element("span", className);
    made.innerHTML = html ?? "";
    return made;
  }

  function button(className, action, ...children) {
    const made = element("button", className, ...children);
    made.addEventListener("click", action);
    return made;
  }

  // The book's steps, from the data in the page, each with the steps that it uses and that use it.
  function read() {
    if (book) return book;
    const parsed = (kind) => [...document.querySelectorAll(`script.${kind}`)].map((data) => JSON.parse(data.textContent));
    const { words, chapters, anchors, lines } = parsed("trace-book").at(-1);
    const steps = new Map(parsed("trace-steps").flatMap(Object.entries));
    for (const [id, step] of steps) Object.assign(step, { id, uses: step.uses ?? [], users: [] });
    for (const [id, step] of steps) for (const used of step.uses) steps.get(used).users.push(id);
    for (const [anchor, [name, ...ids]] of Object.entries(anchors)) {
      for (const id of ids) Object.assign(steps.get(id) ?? {}, { anchor, name });
    }
    for (const [file, numbers] of lines) {
      for (const [id, line] of Object.entries(numbers)) Object.assign(steps.get(id), { file, line });
    }
    book = { words, chapters, anchors, steps };
    return book;
  }

  const selector = (id) => `[data-step="${CSS.escape(id)}"]`;
  const chapterOf = (step) => book.chapters[step.id.split(".")[0]];

  // Digits are marked. A unit goes with the digits before it, a symbol with its equation, and a name with its row.
  function stepAt(target) {
    const marked = target.closest("[data-step]");
    if (marked) return marked.dataset.step;
    for (let part = target; part.closest("math"); part = part.parentElement) {
      for (let before = part; before && before.localName !== "mo"; before = before.previousElementSibling) {
        if (before.dataset.step) return before.dataset.step;
      }
    }
    const line = target.closest(".equation, .adopted, .lead");
    const own = read().anchors[line?.closest(".step")?.id]?.slice(1);
    if (own) {
      const shown = [...line.querySelectorAll("[data-step]")].map((figure) => figure.dataset.step);
      return shown.findLast((id) => own.includes(id)) ?? own[0];
    }
    const holder = target.closest(".where tr, table.inputs tr, table.checks tr, table.summary tr") ?? target.closest("td");
    return holder?.querySelector("[data-step]")?.dataset.step;
  }

  // All the steps that lie, however far, along `way` ("uses" or "users"), in the order of the book.
  function reach(start, way) {
    const found = new Set(start[way]);
    for (const id of found) for (const next of book.steps.get(id)[way]) found.add(next);
    return [...book.steps.values()].filter((step) => found.has(step.id));
  }

  function statement(step) {
    const value = typeset(step.value, step.failed ? "failure" : "math");
    return element("span", "statement", step.symbol && typeset(step.symbol), step.symbol && " = ", value);
  }

  function row(step, from) {
    const where = chapterOf(step) !== chapterOf(from) && element("small", "", chapterOf(step));
    const made = button("row", () => follow(step.id), element("span", "", step.label || step.id, where), statement(step));
    made.title = step.id;
    return made;
  }

  // A titled list of steps. A long one shows its first rows, and a button for the rest.
  function listing(key, steps, from) {
    if (!steps.length) return null;
    const rows = (some) => some.map((step) => row(step, from));
    const rest = steps.slice(steps.length > FIRST_ROWS + 2 ? FIRST_ROWS : steps.length);
    const more = button("more", () => more.replaceWith(...rows(rest)), book.words.more.replace("{}", rest.length));
    const heading = element("h3", "", book.words[key], element("small", "", String(steps.length)));
    return element("section", key, heading, ...rows(steps.slice(0, steps.length - rest.length)), rest.length && more);
  }

  // A formula's text with printed signs, and with its plain exponents raised.
  function signs(text) {
    const parts = text.replace(/ [*-] |[<>!=]=/g, (sign) => SIGNS[sign]).split(/\^(\d+(?:\.\d+)?)(?![\d.e^[])/);
    return element("span", "", ...parts.map((part, position) => (position % 2 ? element("sup", "", part) : part)));
  }

  // `pieces` holds text and ids of steps by turns.
  function formula(pieces, lead, operand) {
    const parts = pieces.map((piece, position) => {
      if (position % 2 === 0) return signs(piece);
      const made = button("operand", () => follow(piece), operand(book.steps.get(piece)));
      made.title = piece;
      return made;
    });
    return element("p", "formula", lead, ...parts);
  }

  function working(step) {
    const { words } = book;
    const lead = step.kind === "check" ? "" : "= ";
    const symbol = (used) => (used.symbol ? typeset(used.symbol) : used.label || used.id);
    const figure = (used) => typeset(step.figures?.[used.id] ?? used.value);
    const noted = (name, ...content) => element("p", "fact", element("small", "", name), ...content);
    return [
      step.formula && formula(step.formula, lead, symbol),
      step.formula?.length > 1 && formula(step.formula, lead, figure),
      step.computed && noted(words.computed, typeset(step.computed)),
      step.rule && formula(step.rule, element("small", "", words.rule), (used) => (used === step ? words.computed : symbol(used))),
      step.note && element("p", "fact", step.note),
      ...(step.doubts ?? []).map((message) => element("p", "doubt-note", message)),
      step.source && noted(words.source, step.source),
    ];
  }

  function placeOf(step) {
    const anchor = step.anchor && document.getElementById(step.anchor);
    return anchor?.querySelector(selector(step.id)) ?? anchor ?? document.body.querySelector(selector(step.id));
  }

  function draw() {
    const step = trail.length && read().steps.get(trail.at(-1));
    panel.hidden = !step;
    restyle(marks, step ? `${selector(step.id)} { background: var(--chosen) !important; }` : "");
    if (!step) return panel.replaceChildren();
    const { words, steps } = book;
    const named = (ids) => ids.map((id) => steps.get(id));
    const place = placeOf(step);
    const show = () => place.scrollIntoView({ block: "center" });
    const line = step.line && words.line.replace("{line}", step.line).replace("{file}", () => step.file);
    const inputs = reach(step, "uses").filter((used) => !used.uses.length && used.id.includes("given."));
    const checks = reach(step, "users").filter((user) => user.kind === "check");
    // A list of distant steps is left out if it would only repeat the nearest.
    const beyond = (far, near) => (far.some((other) => !near.includes(other.id)) ? far : []);
    const failedFirst = (a, b) => Number(Boolean(b.failed)) - Number(Boolean(a.failed));
    const showButton = place && button("operand show", show, [words.show, step.name].filter(Boolean).join(" · "));
    const parts = [
      element("header", "", trail.length > 1 && button("back", back, `← ${words.back}`), button("close", close, `${words.close} ×`)),
      element("p", "chapter-name", chapterOf(step)),
      element("h2", "", step.label || words[step.kind]),
      element("p", "result", statement(step)),
      ...working(step),
      element("p", "fact", element("small", "kind", words[step.kind]), element("code", "", step.id)),
      element("p", "fact", line, line && place && " · ", showButton),
      listing("uses", named(step.uses), step),
      listing("used_by", named(step.users), step) ?? (step.kind !== "check" && element("p", "fact", words.unused)),
      listing("checks", beyond(checks, step.users).sort(failedFirst), step),
      listing("inputs", beyond(inputs, step.uses), step),
    ];
    panel.replaceChildren(...parts.filter(Boolean));
  }

  function walk(ids) {
    trail = ids;
    draw();
    panel.scrollTop = 0;
    panel.focus({ preventScroll: true });
  }
  const follow = (id) => walk(id === trail.at(-1) ? trail : [...trail, id]);
  const back = () => walk(trail.slice(0, -1));
  const close = () => walk([]);

  function hint() {
    const { words } = JSON.parse([...document.querySelectorAll("script.trace-book")].at(-1).textContent);
    restyle(hints, `.contents { --hint: ${JSON.stringify(words.hint)}; }`);
  }

  document.addEventListener("click", ({ target }) => {
    if (!document.body.contains(target) || target.closest("a") || !getSelection().isCollapsed) return;
    const id = stepAt(target);
    if (id) walk([id]);
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  document.addEventListener("book-changed", () => {
    const { scrollTop } = panel;
    book = null;
    trail = trail.filter((id) => read().steps.has(id) || id === trail.at(-1));
    hint();
    draw();
    panel.scrollTop = scrollTop;
  });
  hint();
})();
