import type { LawReply, LawRequest } from './law-protocol.js';

export interface LawLink {
  send(request: LawRequest): void;
  close(): void;
}

/** Starts a checker. `onDeath` hears if it cannot start, or stops by itself. */
export type ConnectToChecker = (onReply: (reply: LawReply) => void, onDeath: () => void) => LawLink;

export const connectToLawWorker: ConnectToChecker = (onReply, onDeath) => {
  const worker = new Worker(new URL('./law-worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<LawReply>) => onReply(data);
  worker.onerror = onDeath;
  return { send: (request) => worker.postMessage(request), close: () => worker.terminate() };
};

/** Milliseconds that a running checker may ignore a request before it is replaced. */
const PATIENCE = 4000;

/** The page's end of the law worker. A worker that dies or is stuck on an old law is replaced. */
export class LawClient {
  readonly #connect: ConnectToChecker;
  readonly #listen: (reply: LawReply) => void;
  #link: LawLink | undefined;
  #hasStarted = false;
  #source = '';
  #unheard = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(connect: ConnectToChecker, listen: (reply: LawReply) => void) {
    this.#connect = connect;
    this.#listen = listen;
  }

  send(request: LawRequest): void {
    if (request.kind === 'check') this.#source = request.source;
    this.#link ??= this.#connect(
      (reply) => this.#hear(reply),
      () => {
        this.#drop();
        const message = 'The checker stopped, or could not be downloaded.';
        this.#listen({ kind: 'failed', source: this.#source, message });
      },
    );
    this.#unheard++;
    this.#link.send(request);
    // A worker that is still being downloaded is slow, but not stuck.
    if (!this.#hasStarted || request.kind === 'suggest') return;
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => {
      this.#drop();
      if (request.kind === 'check') this.send(request);
    }, PATIENCE);
  }

  #hear(reply: LawReply): void {
    this.#hasStarted = true;
    if (reply.kind !== 'heard') this.#listen(reply);
    else if (--this.#unheard === 0) clearTimeout(this.#watchdog);
  }

  #drop(): void {
    clearTimeout(this.#watchdog);
    this.#link?.close();
    this.#link = undefined;
    this.#hasStarted = false;
    this.#unheard = 0;
  }
}
