import type { GlobalSite } from '../compiler/bytecode.js';
import { isSame } from '../data/equality.js';
import { AlispError } from '../data/errors.js';
import type { Value } from '../data/values.js';
import type { Execution } from './execution.js';
import { tick } from './journal.js';

/** One environment's variables, laid over the operators that all its fellows share. */
export class Globals {
  /** Unique to these globals as they now are, so that compiled code can remember a lookup. */
  stamp = tick();
  readonly #filled: GlobalSite[] = [];

  constructor(
    readonly shared: ReadonlyMap<string, Value>,
    readonly own: Map<string, Value>,
  ) {}

  /** Gives #U for a name that is not defined. */
  peek(name: string): Value {
    return this.own.has(name) ? this.own.get(name) : this.shared.get(name);
  }

  get(name: string): Value {
    const value = this.peek(name);
    if (value !== undefined || this.own.has(name)) return value;
    throw new AlispError('unbound-variable', `"${name}" is not defined.`);
  }

  /** Looks a name up for compiled code, which remembers the answer until the next change. */
  fill(site: GlobalSite): Value {
    site.value = this.get(site.name);
    site.stamp = this.stamp;
    this.#filled.push(site);
    return site.value;
  }

  /** Done at each change and after each run, so that no site keeps a value alive unmeasured. */
  restamp(): void {
    this.stamp = tick();
    for (let site = this.#filled.pop(); site; site = this.#filled.pop()) site.value = undefined;
  }

  define(name: string, value: Value, run: Execution): void {
    const isNew = !this.own.has(name);
    if (!isNew && isSame(this.own.get(name), value, run.meter)) return;
    if (isNew) run.journal.mayHaveGrown = true;
    this.#record(name, value, run);
    this.own.set(name, value);
  }

  undefine(name: string, run: Execution): void {
    if (!this.own.has(name)) return;
    this.#record(name, false, run);
    this.own.delete(name);
  }

  #record(name: string, value: Value, run: Execution): void {
    const existed = this.own.has(name);
    const before = this.own.get(name);
    run.meter.spend(8);
    this.restamp();
    run.journal.stored(value, () => {
      if (existed) this.own.set(name, before);
      else this.own.delete(name);
    });
  }
}
