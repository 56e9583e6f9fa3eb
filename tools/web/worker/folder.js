// The one folder that a program sees: the files that it was given, and those that it writes.

/** Each read asks another process, which is slow. */
const READ_AHEAD = 4 << 20;

export class Input {
  #held = new Uint8Array();
  #heldFrom = 0;
  #furthest = 0;

  /**
   * @param {File} file
   * @param {(count: number) => void} onRead
   */
  constructor(file, onRead) {
    this.file = file;
    this.size = file.size;
    this.onRead = onRead;
  }

  /**
   * Holds only a part at a time, so that a file past a tool's limit is refused at once.
   * @param {number} position
   * @param {Uint8Array} into
   */
  read(position, into) {
    const end = Math.min(position + into.length, this.size);
    if (position >= end) return 0;
    if (position < this.#heldFrom || end > this.#heldFrom + this.#held.length) {
      const part = this.file.slice(position, Math.max(end, position + READ_AHEAD));
      this.#held = new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
      this.#heldFrom = position;
    }
    into.set(this.#held.subarray(position - this.#heldFrom, end - this.#heldFrom));
    this.onRead(Math.max(0, end - this.#furthest));
    this.#furthest = Math.max(end, this.#furthest);
    return end - position;
  }
}

export class Output {
  size = 0;
  /** @type {Uint8Array<ArrayBuffer>[]} */
  parts = [];

  /** @param {Uint8Array} bytes */
  append(bytes) {
    this.parts.push(bytes.slice());
    this.size += bytes.length;
    return bytes.length;
  }

  bytes() {
    const whole = new Uint8Array(this.size);
    let at = 0;
    for (const part of this.parts) {
      whole.set(part, at);
      at += part.length;
    }
    return whole;
  }
}

export class Folder {
  /** @type {Map<string, Input | Output>} */
  entries = new Map();

  /**
   * @param {File[]} files
   * @param {(share: number) => void} onProgress
   */
  constructor(files, onProgress) {
    const total = files.reduce((sum, file) => sum + file.size, 1);
    let read = 0;
    for (const file of files) {
      this.entries.set(file.name, new Input(file, (count) => onProgress((read += count) / total)));
    }
  }

  /** @param {string} name */
  create(name) {
    const output = new Output();
    this.entries.set(name, output);
    return output;
  }

  written() {
    return [...this.entries].flatMap(([name, entry]) =>
      entry instanceof Output ? [new File(entry.parts, name)] : [],
    );
  }
}
