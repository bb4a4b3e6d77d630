/** A map from text that drops its oldest entries past a count, or past a total length of keys. */
export class BoundedCache<T> {
  readonly #entries = new Map<string, T>();
  readonly #maxEntries: number;
  readonly #maxLength: number;
  #length = 0;

  constructor(maxEntries: number, maxLength: number) {
    this.#maxEntries = maxEntries;
    this.#maxLength = maxLength;
  }

  get(key: string): T | undefined {
    return this.#entries.get(key);
  }

  set(key: string, value: T): void {
    if (key.length > this.#maxLength) return;
    if (!this.#entries.delete(key)) this.#length += key.length;
    this.#entries.set(key, value);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.#maxEntries && this.#length <= this.#maxLength) break;
      this.#entries.delete(oldest);
      this.#length -= oldest.length;
    }
  }

  clear(): void {
    this.#entries.clear();
    this.#length = 0;
  }
}
