// Runs the language server: from the first document that needs it, until the window closes.
import * as vscode from "vscode";
import {
  type BaseLanguageClient,
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  type ErrorHandler,
  type LanguageClientOptions,
  RequestType,
  RevealOutputChannelOn,
  State,
  type TextDocumentIdentifier,
} from "vscode-languageclient";

import type { Connection, Host } from "./host";
import { languages } from "./languages";
import { serverSettings } from "./settings";

/** How the server reads a document, and why. */
export interface DocumentInfo {
  dialect: string | null;
  dialectReason: string;
  flavour: string | null;
  flavourReason: string | null;
  flavourFromEditor?: boolean;
  flavours: string[];
  configurationFile: string | null;
  /** Whether it is a whole Whitespace program, and not a library or a part of one. */
  runnable?: boolean;
}

const documentInfoRequest = new RequestType<
  { textDocument: TextDocumentIdentifier },
  DocumentInfo | null,
  never
>("polyasm/documentInfo");

const startTimeoutMs = 20_000;

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Has a time limit, as a program that never answers must not hold up the next restart. */
async function startClient({ client, name }: Connection): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(reject, startTimeoutMs, new Error("it does not answer"));
  });
  try {
    await Promise.race([client.start(), timeout]);
  } catch (error) {
    throw new Error(`${name} did not start (${messageOf(error)}). Is it the polyasm server?`, {
      cause: error,
    });
  } finally {
    clearTimeout(timer);
  }
}

export class Server {
  private readonly changes = new vscode.EventEmitter<void>();
  /** Fires when `failure` or the answer of `documentInfo` may have changed, edits aside. */
  readonly onDidChange = this.changes.event;
  /** Why no server runs, if one should. */
  failure: string | undefined;

  private readonly documentSelector: { language: string; scheme: string }[];
  private client: BaseLanguageClient | undefined;
  private wanted = false;
  /** Starts and stops take turns, so that two servers never run at once. */
  private lastTurn = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.documentSelector = languages.flatMap(({ id }) => [
      { language: id, scheme: host.scheme },
      { language: id, scheme: "untitled" },
    ]);
  }

  serves(document: vscode.TextDocument): boolean {
    return vscode.languages.match(this.documentSelector, document) > 0;
  }

  /** Reads a URI that the server has written. */
  parseUri(text: string): vscode.Uri {
    return this.client?.protocol2CodeConverter.asUri(text) ?? vscode.Uri.parse(text);
  }

  /** Starts the server, unless that has been tried. */
  async require(): Promise<void> {
    if (!this.wanted) await this.restart();
  }

  /** Restarts the server, if it has been needed, as the choice of executable may have changed. */
  async reconsider(): Promise<void> {
    if (this.wanted) await this.restart();
  }

  restart(): Promise<void> {
    this.wanted = true;
    this.lastTurn = this.stop().then(() => this.start());
    return this.lastTurn;
  }

  stop(): Promise<void> {
    this.lastTurn = this.lastTurn.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose().catch((error: unknown) => {
        this.log.warn(`The server did not stop in good order: ${messageOf(error)}`);
      });
    });
    return this.lastTurn;
  }

  async sendSettings(): Promise<void> {
    await this.lastTurn;
    if (!this.client?.isRunning()) return;
    await this.client.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { polyasm: serverSettings() },
    });
    this.changes.fire();
  }

  /** Undefined unless the server runs and has the document open. */
  async documentInfo(document: vscode.TextDocument): Promise<DocumentInfo | undefined> {
    await this.lastTurn;
    if (!this.client?.isRunning()) return undefined;
    const textDocument = this.client.code2ProtocolConverter.asTextDocumentIdentifier(document);
    try {
      return (await this.client.sendRequest(documentInfoRequest, { textDocument })) ?? undefined;
    } catch (error) {
      this.log.warn(`${documentInfoRequest.method} failed: ${messageOf(error)}`);
      return undefined;
    }
  }

  private async start(): Promise<void> {
    try {
      const connection = await this.connect();
      this.log.info(`Starting ${connection.name}`);
      this.client = connection.client;
      await startClient(connection);
    } catch (error) {
      this.failure = messageOf(error);
      void this.reportFailure(this.failure);
    }
    this.changes.fire();
  }

  private async connect(): Promise<Connection> {
    let hasRun = false;
    const options: LanguageClientOptions = {
      documentSelector: this.documentSelector,
      outputChannel: this.log,
      // Else each message that a dying server misses is a pop-up with a stack trace.
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: serverSettings,
      initializationFailedHandler: () => false,
      // A server that crashes is started anew, up to a limit. One that never ran is not.
      errorHandler: {
        // A write to a server that died fails before its close is noticed. The usual handler
        // would then stop the client for good.
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () =>
          hasRun ? usual.closed() : { action: CloseAction.DoNotRestart, handled: true },
      },
      middleware: {
        didOpen: async (document, next) => {
          await next(document);
          this.changes.fire();
        },
      },
    };
    const { client, name } = await this.host.connect(options);
    const usual: ErrorHandler = client.createDefaultErrorHandler();
    client.onDidChangeState(({ newState }) => {
      if (client !== this.client || newState === State.Starting) return;
      hasRun ||= newState === State.Running;
      this.failure = newState === State.Running ? undefined : `${name} has stopped.`;
      this.changes.fire();
    });
    return { client, name };
  }

  private async reportFailure(message: string): Promise<void> {
    this.log.error(message);
    const choice = await vscode.window.showErrorMessage(message, "Open Setting", "Try Again");
    if (choice === "Try Again") await this.restart();
    if (choice === "Open Setting") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "polyasm.path");
    }
  }
}
