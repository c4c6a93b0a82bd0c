// Showing steps and their results. All text enters the page as text: KaTeX trusts no command, and a plot is an image.

import { type Step, toLine } from "./link.js";
import type { Block, Reply } from "./protocol.js";

declare const katex: typeof import("katex").default;

/** More characters than this make a browser slow, so the rest is offered as a file. */
const MOST_SHOWN = 100_000;

export interface Actions {
  /** Puts a line in the prompt. */
  edit(line: string): void;
  copy(text: string, what: string): void;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, action: () => void): HTMLButtonElement {
  return Object.assign(element("button", "", label), { type: "button", onclick: action });
}

function download(label: string, name: string, text: string, type: string): HTMLAnchorElement {
  const href = URL.createObjectURL(new Blob([text], { type }));
  return Object.assign(element("a", "", label), { href, download: name });
}

export function removeAll(log: HTMLElement): void {
  for (const link of log.querySelectorAll("a")) URL.revokeObjectURL(link.href);
  log.replaceChildren();
}

function plain(text: string): HTMLElement {
  const shown = element("pre", text.trimEnd().includes("\n") ? "text" : "text unbroken", text.slice(0, MOST_SHOWN));
  if (text.length <= MOST_SHOWN) return shown;
  const label = `Only the start is shown. Save all ${text.length.toLocaleString("en")} characters`;
  return element("div", "", shown, download(label, "result.txt", text, "text/plain"));
}

function typeset(tex: string, text: string): HTMLElement {
  const shown = element("div", "math");
  shown.dataset.text = text;
  try {
    katex.render(tex, shown, { displayMode: true, fleqn: true, trust: false, strict: "ignore", maxExpand: Infinity });
    return shown;
  } catch {
    return plain(text);
  }
}

function render({ kind, text, tex, name }: Block, line: string): HTMLElement {
  switch (kind) {
    case "plot": {
      const link = download("Save as SVG", name?.endsWith(".svg") ? name : "plot.svg", text, "image/svg+xml");
      const image = Object.assign(element("img", ""), { src: link.href, alt: `The plot of: ${line}` });
      return element("figure", "plot", image, link);
    }
    case "note":
    case "warning":
      return element("p", kind, `${kind}: ${text}`);
    default:
      return tex ? typeset(tex, text) : plain(text);
  }
}

function fileOffers(name: string, actions: Actions): HTMLElement {
  const word = /^[\w.]+$/.test(name) ? name : `"${name}"`;
  const lines = [`fit ${word} --degree 1`, `plot --fit ${word} --degree 1`, `roots --file ${word}`];
  const offers = lines.slice(/\.pol$/i.test(name) ? -1 : 0).map((line) => button(line, () => actions.edit(line)));
  return element("div", "offers", ...offers);
}

/** A step before it has run. */
export function entry(step: Step, actions: Actions): HTMLElement {
  if ("name" in step) {
    const caveat = toLine(step) === null ? " A link will not hold it." : "";
    const news = `Added ${step.name}, ${step.contents.length.toLocaleString("en")} bytes.${caveat}`;
    return element("article", "", element("p", "note", news), fileOffers(step.name, actions));
  }
  const { line } = step;
  if (line.startsWith("#")) return element("article", "", element("p", "comment", line.replace(/^#+\s*/, "")));
  const edit = button("Edit", () => actions.edit(line));
  const article = element("article", "", element("div", "typed", element("code", "", line.slice(0, MOST_SHOWN)), edit));
  article.setAttribute("aria-busy", "true");
  return article;
}

/** Adds the result to a line's entry. With no reply, the line was stopped. */
export function finish(article: HTMLElement, line: string, reply: Reply | null, actions: Actions): void {
  article.removeAttribute("aria-busy");
  if (!reply) {
    article.append(element("p", "warning", "stopped"));
    return;
  }
  article.append(...reply.blocks.map((block) => render(block, line)));
  if (reply.error) article.append(element("pre", "error", `error: ${reply.error.text}`));
  const results = reply.blocks.filter(({ kind }) => kind === "math" || kind === "text");
  const forms = { text: results.map(({ text }) => text), LaTeX: results.map(({ tex }) => tex) };
  for (const [form, parts] of Object.entries(forms)) {
    if (parts.length === 0 || !parts.every(Boolean)) continue;
    const copy = button(form === "text" ? "Copy" : form, () => actions.copy(parts.join("\n"), `the ${form}`));
    copy.title = `Copy the result as ${form}`;
    article.querySelector(".typed")?.append(copy);
  }
}
