// The one folder that a program sees: the files that it was given, and those that it writes.

export class Input {
  /**
   * @param {File} file
   * @param {(count: number) => void} onRead
   */
  constructor(file, onRead) {
    this.file = file;
    this.size = file.size;
    this.furthest = 0;
    this.onRead = onRead;
  }

  /**
   * Reads only the part asked for, so that a file past a tool's limit is refused at once.
   * @param {number} position
   * @param {Uint8Array} into
   */
  read(position, into) {
    const part = this.file.slice(position, position + into.length);
    into.set(new Uint8Array(new FileReaderSync().readAsArrayBuffer(part)));
    const gained = Math.max(0, position + part.size - this.furthest);
    this.furthest += gained;
    this.onRead(gained);
    return part.size;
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
