// Follows the server: puts each new version of the book in place of the old, and says whenever it is not current.
(() => {
  "use strict";
  const RETRY_MS = 1000;
  const root = document.documentElement;
  const status = root.appendChild(document.createElement("aside"));
  status.className = "status";
  status.role = "status";
  const versionOf = (page) => [...page.querySelectorAll('meta[name="version"]')].at(-1).content;
  const hasBook = () => Boolean(document.querySelector("script.trace-book"));
  let version = versionOf(document);

  function element(tag, text) {
    return Object.assign(document.createElement(tag), { textContent: text });
  }

  // Only a book that is current is counted, so that the badge never speaks for an older one.
  function tell(state, words, problems = [], counts = {}) {
    root.dataset.state = state;
    status.classList.toggle("failing", counts.failed_count > 0);
    status.classList.toggle("doubted", counts.doubt_count > 0);
    const isOutdated = state === "faulty" && hasBook();
    const counted = ["failed_count", "doubt_count"].filter((key) => counts[key]).map((key) => words[key].replace("{}", counts[key]));
    status.replaceChildren(element("p", [isOutdated ? `${words[state]} ${words.outdated}` : words[state], ...counted].join(" · ")));
    for (const { place, cause, mend, line } of problems) {
      const item = status.appendChild(document.createElement("div"));
      item.append(element("b", place), element("p", cause), ...(line ? [element("pre", line)] : []), element("p", mend));
    }
  }

  // Replaces only what differs, so that the browser lays out no more than it must.
  function mend(old, fresh) {
    if (old.isEqualNode(fresh)) return;
    const isFrame = old.matches?.("head, body, main, section") && old.cloneNode().isEqualNode(fresh.cloneNode());
    if (!isFrame) return old.replaceWith(fresh);
    const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
    freshes.forEach((node, position) => (olds[position] ? mend(olds[position], node) : old.append(node)));
    for (const node of olds.slice(freshes.length)) node.remove();
  }

  // The first value or heading in sight, as a way to find it again. Ids of steps outlast those of anchors.
  function landmark() {
    const inSight = (part) => part.getBoundingClientRect().top >= 0 && !part.closest("nav");
    const found = [...document.body.querySelectorAll("h1, [data-step]")].find(inSight);
    if (!found || !scrollY) return null;
    const name = found.closest("section")?.dataset.chapter;
    const within = name ? `[data-chapter="${CSS.escape(name)}"]` : "body";
    const query = `${within} ${found.dataset.step ? `[data-step="${CSS.escape(found.dataset.step)}"]` : "h1"}`;
    const position = [...document.querySelectorAll(query)].indexOf(found);
    return { find: () => document.querySelectorAll(query)[position], top: found.getBoundingClientRect().top };
  }

  async function load() {
    // The page that stands in before the first book lacks the other script, so it is left as a whole.
    if (!hasBook()) return new Promise(() => location.reload());
    const fresh = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
    if (!versionOf(fresh)) return;
    const [mark, scrolled] = [landmark(), scrollY];
    version = versionOf(fresh);
    if (root.lang !== fresh.documentElement.lang) root.lang = fresh.documentElement.lang;
    mend(document.head, fresh.head);
    mend(document.body, fresh.body);
    document.dispatchEvent(new Event("book-changed"));
    const restore = () => {
      const found = mark?.find();
      scrollTo(scrollX, found ? scrollY + found.getBoundingClientRect().top - mark.top : scrolled);
    };
    restore();
    if (document.fonts.status !== "loaded") await document.fonts.ready.then(restore);
  }

  async function follow() {
    let state = { stamp: "", words: {} };
    for (;;) {
      try {
        state = await (await fetch(`/state?${state.stamp}`)).json();
        if (state.is_stopped) throw new Error("stopped");
        const isBehind = () => state.page && state.page !== version;
        if (isBehind()) {
          tell("working", state.words);
          await load();
        }
        const name = state.is_working || isBehind() ? "working" : state.problems.length ? "faulty" : "current";
        tell(name, state.words, name === "faulty" ? state.problems : [], name === "current" ? state : {});
      } catch {
        tell("stopped", state.words);
        state.stamp = "";
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  }
  follow();
})();
