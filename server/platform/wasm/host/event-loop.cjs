// Drives a service as native/event_loop.cpp does, over the `streams` of Node.js or of a worker:
//
//   setReading(wanted)   whether to go on calling `onInput`
//   write(bytes)         true if all is written already; otherwise `onWritten` will be called
//   defer(action)        calls it once waiting input has been delivered
//   processIsAlive(id)
//   exit(status)
"use strict";

/** Past this, the service waits for the client to read, so that it cannot fill our memory. */
const maxUnwrittenBytes = 16 << 20;
/** Output goes in pieces, so that a slow client can be told from one that no longer reads. */
const pieceBytes = 256 << 10;
/** After the input has ended, the loop gives up if the client reads nothing for so many ticks. */
const patience = 3;
/** Looking for input costs more here than a short step, so steps go on for this long first. */
const sliceMs = 0.5;

class EventLoop {
  #service;
  #streams;
  /** What has arrived and was not yet wanted. Null stands for the end. */
  #input = [];
  /** Taken from the service and not yet written. It starts with the piece that is under way. */
  #writing = new Uint8Array();
  #awaitsWrite = false;
  #awaitsWake = false;
  #turnScheduled = false;
  #stalledTicks = 0;
  #stopped = false;

  constructor(service, streams) {
    this.#service = service;
    this.#streams = streams;
    setInterval(() => this.#tick(), service.tickInterval());
    this.#scheduleTurn();
  }

  /** `moreWaits` lets the rest of a burst arrive first, in which a cancellation may overtake. */
  onInput(bytes, moreWaits = false) {
    this.#input.push(bytes);
    if (moreWaits || this.#turnScheduled) this.#scheduleTurn();
    else this.#turn();
  }

  onEndOfInput() {
    this.onInput(null);
  }

  onWritten() {
    this.#awaitsWrite = false;
    this.#dropPiece();
    this.#turn();
  }

  stop(reason) {
    if (this.#stopped) return;
    this.#stopped = true;
    this.#streams.exit(this.#service.stop(reason));
  }

  #turn() {
    if (this.#stopped) return;
    const service = this.#service;
    const end = performance.now() + sliceMs;
    this.#writeAvailable();
    let worked;
    do {
      this.#readAvailable();
      worked = this.#unwrittenBytes() < maxUnwrittenBytes && service.step();
      this.#writeAvailable();
    } while (worked && performance.now() < end);
    this.#streams.setReading(this.#input.length === 0);
    if (worked) return this.#scheduleTurn();

    if (this.#unwrittenBytes() === 0) {
      if (service.clientHasFinished()) return this.stop("the client has finished");
      service.rest();
      this.#wakeAfter(service.wakeDelay());
    }
    if (this.#input.length > 0 && service.wantsInput()) this.#scheduleTurn();
  }

  /** A timer that is set is not moved. The turn that it brings sets it again instead. */
  #wakeAfter(delay) {
    if (delay < 0 || this.#awaitsWake) return;
    this.#awaitsWake = true;
    setTimeout(() => {
      this.#awaitsWake = false;
      this.#scheduleTurn();
    }, Math.ceil(delay));
  }

  #scheduleTurn() {
    if (this.#turnScheduled) return;
    this.#turnScheduled = true;
    this.#streams.defer(() => {
      this.#turnScheduled = false;
      this.#turn();
    });
  }

  #unwrittenBytes() {
    return this.#writing.length + this.#service.outputSize();
  }

  #readAvailable() {
    while (this.#input.length > 0 && this.#service.wantsInput()) {
      const bytes = this.#input.shift();
      if (bytes) this.#service.receive(bytes);
      else this.#service.endInput();
    }
  }

  #writeAvailable() {
    while (!this.#awaitsWrite && this.#unwrittenBytes() > 0) {
      if (this.#writing.length === 0) {
        this.#writing = this.#service.viewOutput().slice();
        this.#service.dropOutput();
      }
      this.#awaitsWrite = !this.#streams.write(this.#writing.subarray(0, pieceBytes));
      if (!this.#awaitsWrite) this.#dropPiece();
    }
  }

  #dropPiece() {
    this.#writing = this.#writing.subarray(pieceBytes);
    this.#stalledTicks = 0;
  }

  #tick() {
    if (this.#stopped) return;
    const client = this.#service.clientProcessId();
    if (client > 0 && !this.#streams.processIsAlive(client)) {
      this.stop("the client's process is gone");
    } else if (this.#unwrittenBytes() === 0) {
      this.#service.tick();
      this.#scheduleTurn();
    } else if (this.#service.clientHasFinished() && ++this.#stalledTicks > patience) {
      this.stop("the client no longer reads");
    }
  }
}

module.exports = { EventLoop };
