/** The calls that a worker has yet to answer. One that is ended never will, so they are failed. */
export class PendingCalls {
  readonly #rejects = new Set<(error: Error) => void>();

  /** Settles as `call` does, unless `failAll` comes first. */
  track<T>(call: Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#rejects.add(reject);
      void call.then(resolve, reject).finally(() => this.#rejects.delete(reject));
    });
  }

  failAll(reason: Error): void {
    for (const reject of this.#rejects) reject(reason);
    this.#rejects.clear();
  }
}
