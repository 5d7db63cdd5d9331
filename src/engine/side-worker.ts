import { wrap } from 'comlink';
import type { Remote } from 'comlink';
import { MultisetError } from '../core/errors.js';
import { Cancelled } from './client.js';
import type { Outcome } from './outcome.js';
import { PendingCalls } from './pending-calls.js';

/**
 * A worker for one errand, such as an import, so that the chart's worker stays free and Cancel can
 * end this one outright. It starts on the first call, and again on the first after `stop`.
 */
export class SideWorker<Service> {
  readonly #start: () => Worker;
  readonly #pending = new PendingCalls();
  #current: { worker: Worker; service: Remote<Service> } | undefined;

  constructor(start: () => Worker) {
    this.#start = start;
  }

  /** @throws MultisetError if the work is refused or the worker fails, and Cancelled after `stop`. */
  async call<T>(send: (service: Remote<Service>) => Promise<Outcome<T>>): Promise<T> {
    const { service } = (this.#current ??= this.#connect());
    const outcome = await this.#pending.track(
      send(service).catch((error: Error) => Promise.reject(new MultisetError(error.message))),
    );
    if (outcome.problem) throw new MultisetError(outcome.problem.message);
    return outcome.value;
  }

  stop(reason: Error = new Cancelled()): void {
    this.#current?.worker.terminate();
    this.#current = undefined;
    this.#pending.failAll(reason);
  }

  #connect(): { worker: Worker; service: Remote<Service> } {
    const worker = this.#start();
    worker.onerror = ({ message }) =>
      this.stop(new MultisetError(message || 'The worker could not start. Check your connection.'));
    return { worker, service: wrap<Service>(worker) };
  }
}
