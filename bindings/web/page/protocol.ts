// What the page and its worker say to each other.

export interface Request {
  line: string;
  /** That field of the last reply, or empty. */
  names: string;
  /** The files that this worker has not had yet. */
  files: [name: string, contents: Uint8Array][];
}

export interface Block {
  kind: "text" | "math" | "note" | "warning" | "plot";
  text: string;
  tex?: string | null;
  /** The file name of a plot. */
  name?: string;
}

export interface Reply {
  blocks: Block[];
  error: { text: string } | null;
  /** Missing if the line did not run to its end, and the worker is of no more use. */
  names?: string;
}
