// The work as the part of an address after `#`: percent-encoded lines. A file is a comment, `# file ["name","text"]`.

export type Step = { line: string } | { name: string; contents: Uint8Array };

const FILE = "# file ";

/** A larger file would make the link too long to pass on. */
const MOST_LINKED_BYTES = 16_000;

/** The step as a line, unless it is a file that a link cannot hold. */
export function toLine(step: Step): string | null {
  if ("line" in step) return step.line;
  if (step.contents.length > MOST_LINKED_BYTES) return null;
  try {
    return FILE + JSON.stringify([step.name, new TextDecoder("utf-8", { fatal: true }).decode(step.contents)]);
  } catch {
    return null;
  }
}

export function fileStep(name: string, text: string): Step {
  return { name, contents: new TextEncoder().encode(text) };
}

function fromLine(line: string): Step {
  try {
    const [name, text]: unknown[] = line.startsWith(FILE) ? JSON.parse(line.slice(FILE.length)) : [];
    if (typeof name === "string" && typeof text === "string") return fileStep(name, text);
  } catch {
    // It is an ordinary comment.
  }
  return { line };
}

export function toSteps(text: string): Step[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  return lines.filter((line) => line !== "").map(fromLine);
}

export function encode(steps: Step[]): string {
  const lines = steps.map(toLine).filter((line) => line !== null);
  // Half of a surrogate pair has no encoding. Mail programs end a link at the signs that are replaced last.
  const text = encodeURIComponent(lines.join("\n").replace(/\p{Surrogate}/gu, "\ufffd"));
  return text.replace(/[!'()*]|\.$/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A `%` that starts no valid code stays as it is. */
export function decode(fragment: string): Step[] {
  const decoded = (codes: string): string => {
    try {
      return decodeURIComponent(codes);
    } catch {
      return codes;
    }
  };
  return toSteps(fragment.replace(/(%[0-9a-f]{2})+/gi, decoded));
}
