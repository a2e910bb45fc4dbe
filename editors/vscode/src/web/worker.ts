// One run of polyasm in a web worker. server/platform/wasm/host/worker.cjs is the other side.
import * as vscode from "vscode";
import {
  type MessageTransports,
  ReadableStreamMessageReader,
  WriteableStreamMessageWriter,
} from "vscode-languageclient/browser";

/** What the worker's disk has at a path. */
export type Content = Uint8Array | { unread: string } | "folder" | "gone";
export type Files = (readonly [path: string, content: Content])[];

type Request =
  | { kind: "start"; wasm: Uint8Array; words: string[]; input?: Uint8Array }
  | { kind: "input"; bytes: Uint8Array }
  | { kind: "files"; files: Files };

type Report = { kind: "output" | "errors"; bytes: Uint8Array } | { kind: "exit"; status: number };

export interface Program {
  script: vscode.Uri;
  wasm: Uint8Array;
}

export class ProgramWorker {
  private readonly worker: Worker;
  private readonly output = new vscode.EventEmitter<Uint8Array>();
  private readonly errors = new vscode.EventEmitter<string>();
  private readonly exits = new vscode.EventEmitter<number | undefined>();
  readonly onOutput = this.output.event;
  readonly onErrors = this.errors.event;
  /** Fires once, with the status unless the worker was cut off. */
  readonly onExit = this.exits.event;

  /** A subcommand reads `input`. The server gets its input through `transports`. */
  constructor(program: Program, files: Files, words: string[], input?: Uint8Array) {
    this.worker = new Worker(program.script.toString(true));
    this.worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.kind === "exit") this.end(data.status);
      else if (data.kind === "output") this.output.fire(data.bytes);
      else this.errors.fire(new TextDecoder().decode(data.bytes).trimEnd());
    };
    this.worker.onerror = ({ message }) => {
      this.errors.fire(message);
      this.end();
    };
    this.setFiles(files);
    this.send({ kind: "start", wasm: program.wasm, words, input });
  }

  setFiles(files: Files): void {
    this.send({ kind: "files", files });
  }

  end(status?: number): void {
    this.worker.terminate();
    this.exits.fire(status);
    this.exits.dispose();
  }

  /** The worker's input and output, with the framing of the protocol. */
  transports(): MessageTransports {
    const never = () => new vscode.Disposable(() => undefined);
    const events = { onClose: this.onExit, onError: never, onEnd: never };
    return {
      reader: new ReadableStreamMessageReader({ ...events, onData: this.onOutput }),
      writer: new WriteableStreamMessageWriter({
        ...events,
        write: (data: Uint8Array | string) => {
          const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
          this.send({ kind: "input", bytes });
          return Promise.resolve();
        },
        end: () => {
          this.end();
        },
      }),
    };
  }

  private send(request: Request): void {
    this.worker.postMessage(request);
  }
}
