// What the page and its worker say to each other.

/** A command line, run in a folder that holds only `files`. */
interface Command {
  args: string[];
  files: File[];
}

interface Outcome {
  ok: boolean;
  stdout: Uint8Array<ArrayBuffer>;
  stderr: string;
  written: File[];
}

type ToWorker = { module: ArrayBuffer } | { command: Command };

type FromWorker =
  | { outcome: Outcome }
  /** How much of its input the program has read, from 0 to 1. */
  | { share: number }
  /** Unless another comes within `seconds`, the program has hung. 0 ends the watch. */
  | { seconds: number; lastWords: string };
