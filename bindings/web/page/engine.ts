// The state of the prompt. A worker computes, and since stopping one destroys it, the names and files live here.

import type { Reply, Request } from "./protocol.js";

export class Engine {
  #names = "";
  #files = new Map<string, Uint8Array>();
  #unsent = new Map<string, Uint8Array>();
  #finish: ((reply: Reply | null) => void) | null = null;
  #worker: Worker | null = this.#start();

  addFile(name: string, contents: Uint8Array): void {
    this.#files.set(name, contents);
    this.#unsent.set(name, contents);
  }

  /** Runs one line at a time. The reply is null if it was stopped. */
  run(line: string): Promise<Reply | null> {
    this.#worker ??= this.#start();
    const request: Request = { line, names: this.#names, files: [...this.#unsent] };
    this.#unsent.clear();
    this.#worker.postMessage(request);
    return new Promise((resolve) => {
      this.#finish = resolve;
    });
  }

  stop(): void {
    if (this.#finish) this.#end(null);
  }

  forgetAll(): void {
    this.#names = "";
    this.#files.clear();
    this.#end(null);
  }

  #start(): Worker {
    const worker = new Worker("worker.js", { type: "module" });
    const end = (reply: Reply): void => {
      if (worker === this.#worker) this.#end(reply);
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => end(data);
    worker.onerror = () => end({ blocks: [], error: { text: "numtower could not be loaded" } });
    return worker;
  }

  #end(reply: Reply | null): void {
    if (reply?.names === undefined) {
      this.#worker?.terminate();
      this.#worker = null;
      this.#unsent = new Map(this.#files);
    } else {
      this.#names = reply.names;
    }
    this.#finish?.(reply);
    this.#finish = null;
  }
}
