/** A value in the browser's storage. Storage may be forbidden or full, and play goes on without it. */
export class Stored<Value> {
  constructor(
    private readonly key: string,
    private readonly area: 'sessionStorage' | 'localStorage' = 'sessionStorage',
  ) {}

  get(): Value | undefined {
    try {
      const json = window[this.area].getItem(`mudlark.${this.key}`);
      return json === null ? undefined : (JSON.parse(json) as Value);
    } catch {
      return undefined;
    }
  }

  set(value: Value | undefined): void {
    try {
      if (value === undefined) window[this.area].removeItem(`mudlark.${this.key}`);
      else window[this.area].setItem(`mudlark.${this.key}`, JSON.stringify(value));
    } catch {
      // It is only not remembered.
    }
  }
}
