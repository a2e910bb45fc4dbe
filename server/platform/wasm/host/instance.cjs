// Runs polyasm.wasm in any JavaScript engine. All that it asks of the outside goes to a `system`:
// an object with a function for each name that the C++ in the folder above gives to `callHost`.
"use strict";

/** As in file_system.h. */
const FileKind = { missing: 0, regular: 1, folder: 2, other: 3 };

const pageBytes = 65536;
const inputBytes = 65536;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

function concatenate(pieces) {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A system's function may return bytes, a text, a list of integers, a boolean or nothing. */
function bytesOf(result) {
  if (result instanceof Uint8Array) return result;
  if (typeof result === "string") return encoder.encode(result);
  if (Array.isArray(result)) return new Uint8Array(BigInt64Array.from(result, BigInt).buffer);
  return new Uint8Array(result ? 1 : 0);
}

/** The result of `status`. Times are in nanoseconds. */
function statusResult({ kind, modified, changed, size, device, inode, hardLinks }) {
  return [kind, modified, changed, size, device, inode, hardLinks];
}

/** The result of `listFolder`. */
function listingResult(entries) {
  return concatenate(
    entries.flatMap(({ name, kind, isLink }) =>
      [`${kind}${Number(isLink)}`, name, "/"].map(bytesOf),
    ),
  );
}

class Instance {
  #system;
  #environment;
  #exports;
  #inputBuffer;
  #result;

  /** `environment` has the variables that `getenv` sees. */
  constructor(module, system, environment = {}) {
    this.#system = system;
    this.#environment = Object.entries(environment).map(([name, value]) =>
      bytesOf(`${name}=${value}\0`),
    );
    this.#exports = new WebAssembly.Instance(module, this.#imports()).exports;
    this.#exports._initialize();
    this.#inputBuffer = this.#exports.allocate(inputBytes);
  }

  /**
   * Runs `main`, and returns its status. If that has called `serve`, the status means nothing, and
   * `service` has yet to be driven.
   */
  main(words) {
    const addresses = ["polyasm", ...words].map((word) => this.#store(bytesOf(`${word}\0`)));
    const list = this.#store(new Uint8Array(Uint32Array.of(...addresses, 0).buffer));
    return this.#exports.__main_argc_argv(addresses.length, list);
  }

  /** As in service.h and ../event_loop.cpp; undefined unless `main` has called `serve`. */
  get service() {
    const exports = this.#exports;
    if (!exports.isServing()) return undefined;
    return {
      ...exports,
      receive: (bytes) => {
        for (let at = 0; at < bytes.length; at += inputBytes) {
          const piece = bytes.subarray(at, at + inputBytes);
          this.#view(this.#inputBuffer, piece.length).set(piece);
          exports.receive(this.#inputBuffer, piece.length);
        }
      },
      /** The bytes are valid only until the next call of the service. */
      viewOutput: () => this.#view(exports.outputData(), exports.outputSize()),
      stop: (reason) => exports.stop(this.#store(bytesOf(reason)), reason.length),
    };
  }

  #view(address, size) {
    return new Uint8Array(this.#exports.memory.buffer, address, size);
  }

  get #words() {
    return new DataView(this.#exports.memory.buffer);
  }

  #store(bytes) {
    const address = this.#exports.allocate(bytes.length);
    this.#view(address, bytes.length).set(bytes);
    return address;
  }

  #call(name, request) {
    try {
      this.#result = bytesOf(this.#system[name](request));
      return this.#result.length;
    } catch (error) {
      this.#result = bytesOf(this.#system.reasonOf(error));
      return ~this.#result.length;
    }
  }

  /** The C library asks only for what it needs at the moment, and growing is slow. */
  #growAhead() {
    const { memory } = this.#exports;
    try {
      memory.grow(Math.ceil(memory.buffer.byteLength / pageBytes / 2));
    } catch {
      // Near the limit, it grows step by step.
    }
  }

  #imports() {
    return {
      polyasm: {
        call: (name, nameSize, path, pathSize, bytes, bytesSize, number) =>
          this.#call(decoder.decode(this.#view(name, nameSize)), {
            path: this.#view(path, pathSize),
            bytes: this.#view(bytes, bytesSize),
            number,
          }),
        takeResult: (address) => {
          this.#view(address, this.#result.length).set(this.#result);
          this.#result = undefined;
        },
      },
      env: { emscripten_notify_memory_growth: () => this.#growAhead() },
      wasi_snapshot_preview1: this.#libraryImports(),
    };
  }

  /** The little of WASI that the C library needs: clocks, the environment and standard error. */
  #libraryImports() {
    const [success, notSupported, wallClock] = [0, 58, 0];
    const setWord = (address, value) => this.#words.setUint32(address, value, true);
    return {
      clock_time_get: (clock, _precision, address) => {
        const milliseconds = clock === wallClock ? Date.now() : performance.now();
        this.#words.setBigInt64(address, BigInt(Math.round(milliseconds * 1e6)), true);
        return success;
      },
      environ_sizes_get: (count, size) => {
        setWord(count, this.#environment.length);
        setWord(size, concatenate(this.#environment).length);
        return success;
      },
      environ_get: (list, address) => {
        this.#environment.forEach((variable, index) => {
          setWord(list + 4 * index, address);
          this.#view(address, variable.length).set(variable);
          address += variable.length;
        });
        return success;
      },
      fd_write: (number, vectors, count, written) => {
        const word = (index) => this.#words.getUint32(vectors + 4 * index, true);
        const bytes = concatenate(
          Array.from({ length: count }, (_, at) => this.#view(word(2 * at), word(2 * at + 1))),
        );
        this.#call("write", { bytes, number });
        setWord(written, bytes.length);
        return success;
      },
      fd_read: () => notSupported,
      fd_seek: () => notSupported,
      fd_close: () => notSupported,
    };
  }
}

module.exports = { FileKind, Instance, listingResult, statusResult };
