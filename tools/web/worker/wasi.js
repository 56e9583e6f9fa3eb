// As much of WASI preview 1 as the converters call. The offsets are those of its structs.
import { Input, Output } from "./folder.js";

const OK = 0;
const ERRNO = { badDescriptor: 8, invalid: 28, io: 29, noEntry: 44 };
const FILE_TYPE = { unknown: 0, folder: 3, regular: 4 };
const OPEN_TO_CREATE = 1;
const FOLDER_DESCRIPTOR = 3;
const FILESTAT_SIZE = 64;

export class Exit extends Error {
  /** @param {number} status */
  constructor(status) {
    super(`exit ${status}`);
    this.status = status;
  }
}

export class Process {
  stdout = new Output();
  stderr = new Output();
  /** Until the instance supplies its own. */
  memory = new WebAssembly.Memory({ initial: 0 });
  /** @type {Map<number, {entry: Input | Output, position: number}>} */
  open = new Map([
    [1, { entry: this.stdout, position: 0 }],
    [2, { entry: this.stderr, position: 0 }],
  ]);
  nextDescriptor = FOLDER_DESCRIPTOR + 1;

  /**
   * @param {string[]} args
   * @param {import("./folder.js").Folder} folder
   */
  constructor(args, folder) {
    this.args = args.map((arg) => new TextEncoder().encode(`${arg}\0`));
    this.folder = folder;
  }

  // Memory may have grown since the last call, which leaves old views empty.
  get view() {
    return new DataView(this.memory.buffer);
  }

  /** @type {(at: number, size: number) => Uint8Array} */
  bytes = (at, size) => new Uint8Array(this.memory.buffer, at, size);

  /** @type {(at: number, size: number) => string} */
  text = (at, size) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes(at, size));

  /** @type {(at: number, size: number) => string} */
  name = (at, size) => this.text(at, size).replace(/^\.\//, "");

  /** @type {(at: number, value: number) => number} */
  put32 = (at, value) => {
    this.view.setUint32(at, value, true);
    return OK;
  };

  /** @type {(at: number, value: number) => number} */
  put64 = (at, value) => {
    this.view.setBigUint64(at, BigInt(value), true);
    return OK;
  };

  /** @type {(at: number, count: number) => Uint8Array[]} */
  vectors = (at, count) =>
    Array.from({ length: count }, (_, i) =>
      this.bytes(this.view.getUint32(at + 8 * i, true), this.view.getUint32(at + 8 * i + 4, true)),
    );

  /** @type {(at: number, entry: Input | Output) => number} */
  putFilestat = (at, entry) => {
    const inode = [...this.folder.entries.values()].indexOf(entry) + 1;
    this.bytes(at, FILESTAT_SIZE).fill(0);
    this.put64(at + 8, inode);
    this.view.setUint8(at + 16, inode > 0 ? FILE_TYPE.regular : FILE_TYPE.unknown);
    return this.put64(at + 32, entry.size);
  };

  /** @type {Record<string, (...values: number[]) => number>} */
  calls = {
    args_sizes_get: (countAt, sizeAt) => {
      this.put32(countAt, this.args.length);
      return this.put32(
        sizeAt,
        this.args.reduce((sum, arg) => sum + arg.length, 0),
      );
    },
    args_get: (listAt, textAt) => {
      for (const [i, arg] of this.args.entries()) {
        this.put32(listAt + 4 * i, textAt);
        this.bytes(textAt, arg.length).set(arg);
        textAt += arg.length;
      }
      return OK;
    },
    clock_time_get: (_clock, _precision, at) => this.put64(at, Math.round(performance.now() * 1e6)),
    proc_exit: (status) => {
      throw new Exit(status);
    },

    fd_prestat_get: (descriptor, at) => {
      if (descriptor !== FOLDER_DESCRIPTOR) return ERRNO.badDescriptor;
      this.put32(at, 0);
      return this.put32(at + 4, ".".length);
    },
    fd_prestat_dir_name: (_descriptor, at) => {
      this.view.setUint8(at, ".".charCodeAt(0));
      return OK;
    },
    path_filestat_get: (_folder, _flags, nameAt, nameSize, at) => {
      const entry = this.folder.entries.get(this.name(nameAt, nameSize));
      return entry ? this.putFilestat(at, entry) : ERRNO.noEntry;
    },
    path_open: (_folder, _lookup, nameAt, nameSize, how, _rights, _inherited, _flags, at) => {
      const name = this.name(nameAt, nameSize);
      const entry = how & OPEN_TO_CREATE ? this.folder.create(name) : this.folder.entries.get(name);
      if (!entry) return ERRNO.noEntry;
      this.open.set(this.nextDescriptor, { entry, position: 0 });
      return this.put32(at, this.nextDescriptor++);
    },

    fd_fdstat_get: (descriptor, at) => {
      const allRights = 0xff;
      this.put64(at, descriptor === FOLDER_DESCRIPTOR ? FILE_TYPE.folder : FILE_TYPE.unknown);
      this.bytes(at + 8, 16).fill(allRights);
      return OK;
    },
    fd_fdstat_set_flags: () => OK,
    fd_filestat_get: (descriptor, at) => {
      const file = this.open.get(descriptor);
      return file ? this.putFilestat(at, file.entry) : ERRNO.badDescriptor;
    },
    fd_close: (descriptor) => (this.open.delete(descriptor) ? OK : ERRNO.badDescriptor),
    fd_seek: (descriptor, offset, whence, at) => {
      const file = this.open.get(descriptor);
      if (!file) return ERRNO.badDescriptor;
      const position = [0, file.position, file.entry.size][whence] + Number(offset);
      if (!(position >= 0)) return ERRNO.invalid;
      file.position = position;
      return this.put64(at, position);
    },
    fd_read: (descriptor, listAt, count, at) => {
      const file = this.open.get(descriptor);
      if (!(file?.entry instanceof Input)) return ERRNO.badDescriptor;
      const start = file.position;
      try {
        for (const into of this.vectors(listAt, count)) {
          file.position += file.entry.read(file.position, into);
        }
      } catch {
        return ERRNO.io; // A folder was dropped, or the file has changed on the disk.
      }
      return this.put32(at, file.position - start);
    },
    fd_write: (descriptor, listAt, count, at) => {
      const entry = this.open.get(descriptor)?.entry;
      if (!(entry instanceof Output)) return ERRNO.badDescriptor;
      const parts = this.vectors(listAt, count);
      return this.put32(
        at,
        parts.reduce((sum, part) => sum + entry.append(part), 0),
      );
    },
  };
}
