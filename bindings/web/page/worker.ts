// Runs lines in the WebAssembly module, away from the page's thread.

import type { Reply, Request } from "./protocol.js";
import { XzReadableStream } from "./xz.js";

interface Module {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  add_file(nameLength: number): void;
  run_line(lineLength: number): number;
}

async function load(): Promise<Module> {
  // The module is packed, so that it is small from any server, even one that compresses nothing.
  const response = await fetch("numtower.wasm.xz");
  if (!response.ok || !response.body) throw new Error(`numtower.wasm.xz: ${response.status}`);
  const bytes = await new Response(new XzReadableStream(response.body)).arrayBuffer();
  const { instance } = await WebAssembly.instantiate(bytes);
  return instance.exports as unknown as Module;
}

const loading = load();
const encoder = new TextEncoder();

/** The module's buffer. Its address is unsigned, and reserving it may replace the memory. */
function buffer(module: Module, length: number): Uint8Array {
  const address = module.reserve(length) >>> 0;
  return new Uint8Array(module.memory.buffer, address, length);
}

/** Fills the buffer, and gives the length of its first part. */
function put(module: Module, first: string, rest: Uint8Array): number {
  const head = encoder.encode(first);
  const bytes = buffer(module, head.length + rest.length);
  bytes.set(head);
  bytes.set(rest, head.length);
  return head.length;
}

function run(module: Module, { line, names, files }: Request): Reply {
  for (const [name, contents] of files) module.add_file(put(module, name, contents));
  const length = module.run_line(put(module, line, encoder.encode(names)));
  return JSON.parse(new TextDecoder().decode(buffer(module, length)));
}

function failure(text: string): Reply {
  return { blocks: [], error: { text } };
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  loading
    .then(
      (module) => run(module, data),
      (error: unknown) => failure(`numtower could not be loaded (${error})`),
    )
    .catch((error: unknown) => failure(`the line could not be finished, perhaps for lack of memory (${error})`))
    .then((reply) => postMessage(reply));
});
