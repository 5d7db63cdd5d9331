import { createStore } from 'zustand/vanilla';
import { LawClient } from '../engine/laws/law-client.js';
import type { ConnectToChecker } from '../engine/laws/law-client.js';
import type { LawNews, LawReply } from '../engine/laws/law-protocol.js';

export interface LawState {
  /** The law that the rest is about. */
  readonly source?: string;
  readonly news?: LawNews;
  /** Why the work ended early, if it did. */
  readonly stopped?: string;
}

/** Milliseconds between the last keystroke and the search. */
const TYPING = 100;

/** The state of checking the law on screen. News of any other law is dropped. */
export class LawChecker {
  readonly store = createStore<LawState>(() => ({}));
  readonly #client: LawClient;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(connect: ConnectToChecker) {
    this.#client = new LawClient(connect, (reply) => this.#hear(reply));
  }

  /** @param source A law that can be read, or undefined while there is none. */
  follow(source: string | undefined): void {
    if (source !== this.store.getState().source) this.#start(source);
  }

  retry(): void {
    this.#start(this.store.getState().source);
  }

  suggest(): void {
    const { news, stopped } = this.store.getState();
    if (news && !stopped) this.#client.send({ kind: 'suggest' });
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#client.send({ kind: 'cancel' });
    this.store.setState({ stopped: 'The check was cancelled.' });
  }

  #start(source: string | undefined): void {
    clearTimeout(this.#timer);
    this.store.setState({ source }, true);
    if (source === undefined) return;
    this.#timer = setTimeout(() => this.#client.send({ kind: 'check', source }), TYPING);
  }

  #hear(reply: LawReply): void {
    const { source, stopped } = this.store.getState();
    if (stopped) return;
    if (reply.kind === 'news' && reply.news.source === source) {
      this.store.setState({ news: reply.news });
    } else if (reply.kind === 'failed' && reply.source === source) {
      this.store.setState({ stopped: reply.message });
    }
  }
}

/** Whether more news is on its way. */
export function isWorking({ source, news, stopped }: LawState): boolean {
  return source !== undefined && !stopped && news?.phase !== 'done';
}
