// The page: the prompt, the queue of steps, files, and the address.

import { Engine } from "./engine.js";
import { EXAMPLES } from "./examples.js";
import { decode, encode, type Step, toSteps } from "./link.js";
import { type Actions, button, element, entry, finish, removeAll } from "./view.js";

const MOST_FILE_MEGABYTES = 64;

function part<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const input = part<HTMLTextAreaElement>("line");
const picker = part<HTMLInputElement>("picker");
const [log, stopButton, toggle] = [part("log"), part("stop"), part("toggle")];

const engine = new Engine();
/** The steps that have not ended. The first is running. */
const queue: { step: Step; article: HTMLElement }[] = [];
/** The steps that ran to their end, which the link repeats. */
let done: Step[] = [];
const typed: string[] = [];
let recalled = 0;
let draft = "";

function tell(news: string): void {
  part("status").textContent = news;
}

function setInput(text: string): void {
  input.value = text;
  fitInput();
}

function fitInput(): void {
  input.style.height = "auto";
  input.style.height = `${input.scrollHeight + 2}px`;
}

const actions: Actions = {
  edit(line) {
    setInput(line);
    input.focus();
  },
  async copy(text, what) {
    try {
      await navigator.clipboard.writeText(text);
      tell(`Copied ${what}.`);
    } catch {
      actions.edit(text);
      input.select();
      tell(`The clipboard is closed to this page, so ${what} is selected here.`);
    }
  },
};

function updateAddress(): void {
  const steps = [...done, ...queue.map(({ step }) => step)];
  history.replaceState(null, "", steps.length > 0 ? `#${encode(steps)}` : location.pathname + location.search);
}

/** Shows as much of the entry as fits, from its top. */
function reveal(article: HTMLElement): void {
  const scroll = (): void => article.scrollIntoView({ block: "start" });
  scroll();
  for (const image of article.querySelectorAll("img")) image.onload = scroll;
}

async function work(): Promise<void> {
  stopButton.hidden = false;
  for (let next = queue[0]; next; next = queue[0]) {
    const { step, article } = next;
    if ("name" in step) {
      engine.addFile(step.name, step.contents);
    } else if (!step.line.startsWith("#")) {
      const reply = await engine.run(step.line);
      // Stopping or clearing has emptied the queue, and any new steps have a loop of their own.
      if (queue[0] !== next) return;
      finish(article, step.line, reply, actions);
    }
    done.push(step);
    queue.shift();
    reveal(article);
  }
  rest();
}

function rest(): void {
  if (document.activeElement === stopButton) input.focus();
  stopButton.hidden = true;
  updateAddress();
}

function submit(steps: Step[]): void {
  const isIdle = queue.length === 0;
  for (const step of steps) {
    const article = entry(step, actions);
    log.append(article);
    queue.push({ step, article });
    if ("line" in step && step.line !== typed.at(-1)) typed.push(step.line);
  }
  recalled = typed.length;
  tell("");
  toggle.setAttribute("aria-expanded", "false");
  log.lastElementChild?.scrollIntoView({ block: "nearest" });
  if (isIdle) void work();
}

/** Ends the running line and those that wait. Names and files stay. */
function stop(): void {
  if (queue.length === 0) return;
  engine.stop();
  for (const { step, article } of queue.splice(0)) {
    if ("name" in step) {
      engine.addFile(step.name, step.contents);
      done.push(step);
    } else if (!step.line.startsWith("#")) {
      finish(article, step.line, null, actions);
    }
  }
  rest();
}

function startAfresh(steps: Step[]): void {
  queue.length = 0;
  done = [];
  engine.forgetAll();
  removeAll(log);
  submit(steps);
}

async function addFiles(files: File[]): Promise<void> {
  for (const file of files) {
    try {
      if (file.size > MOST_FILE_MEGABYTES * 2 ** 20) throw new Error(`it is over ${MOST_FILE_MEGABYTES} MiB`);
      // The prompt could not quote a name with both kinds of quote, and reads a leading dash as an option.
      const name = file.name.replace(/^-|"/g, "_");
      submit([{ name, contents: new Uint8Array(await file.arrayBuffer()) }]);
    } catch (error) {
      tell(`Cannot add ${file.name}: ${error instanceof Error ? error.message : error}`);
    }
  }
}

function recall(offset: number): void {
  if (recalled === typed.length) draft = input.value;
  recalled = Math.min(Math.max(recalled + offset, 0), typed.length);
  setInput(typed[recalled] ?? draft);
}

function submitInput(event: Event): void {
  event.preventDefault();
  const steps = toSteps(input.value);
  setInput("");
  submit(steps);
}

part("prompt").onsubmit = submitInput;
input.oninput = fitInput;
input.onkeydown = (event) => {
  if (event.isComposing || event.shiftKey) return;
  if (event.key === "Enter") submitInput(event);
  if ((event.key === "ArrowUp" || event.key === "ArrowDown") && !input.value.includes("\n")) {
    event.preventDefault();
    recall(event.key === "ArrowUp" ? -1 : 1);
  }
};
addEventListener("keydown", ({ key }) => key === "Escape" && stop());
stopButton.onclick = stop;

toggle.onclick = () => toggle.setAttribute("aria-expanded", `${toggle.getAttribute("aria-expanded") === "false"}`);
part("clear").onclick = () => startAfresh([]);
part("share").onclick = () => {
  updateAddress();
  actions.copy(location.href, "a link that repeats this work");
};

part("add").onclick = () => picker.click();
picker.onchange = () => {
  void addFiles([...(picker.files ?? [])]);
  picker.value = "";
};
for (const kind of ["dragover", "dragleave", "drop"] as const) {
  addEventListener(kind, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", kind === "dragover");
    if (kind === "drop") void addFiles([...event.dataTransfer.files]);
  });
}

for (const [topic, examples] of Object.entries(EXAMPLES)) {
  const buttons = Object.entries(examples).map(([title, lines]) =>
    button(title, () => submit(toSteps(lines.join("\n")))),
  );
  part("examples").append(element("h2", "", topic), ...buttons);
}

addEventListener("hashchange", () => startAfresh(decode(location.hash.slice(1))));
submit(decode(location.hash.slice(1)));
// On a phone, the keyboard would hide the page.
if (!matchMedia("(pointer: coarse)").matches) input.focus();
