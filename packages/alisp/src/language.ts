import type { Limits } from './data/errors.js';
import type { Value } from './data/values.js';
import { Environment } from './environment.js';
import { BUILT_INS } from './library/index.js';
import { Globals } from './runtime/globals.js';
import { DEFAULT_LIMITS } from './runtime/meter.js';
import type { Operator, OperatorHelp } from './runtime/operator.js';
import { decode } from './saving/decode.js';
import { FORMAT, type SavedEnvironment } from './saving/saved-form.js';

/** What a host adds to the language, and how much it allows. */
export interface LanguageOptions<Context> {
  /**
   * The host's own operators, under the headings that help should list them by. Give their names a
   * prefix and a colon, as no built-in will ever have.
   */
  readonly operators?: Readonly<Record<string, readonly Operator<Context>[]>>;
  /** Replaces some of {@link DEFAULT_LIMITS}, for every run. */
  readonly limits?: Partial<Limits>;
}

/**
 * ALisp together with a host's operators. Build it once: its environments share its table, and cost
 * next to nothing to make.
 *
 * @example
 * const language = new Language<Ship>({ operators: { Ships: [rename] } });
 * const computer = language.createEnvironment();
 * const result = computer.evaluate('(ship:rename "Petrel")', ship);
 * console.log(result.ok ? preview(result.value) : result.error.message);
 */
export class Language<Context = void> {
  /** Every operator, the language's own and then the host's, by heading. */
  readonly operators: ReadonlyMap<string, readonly OperatorHelp[]>;
  readonly #table = new Map<string, Value & OperatorHelp>();
  readonly #limits: Limits;

  /** Throws if two operators have the same name. */
  constructor({ operators = {}, limits }: LanguageOptions<Context> = {}) {
    const groups = new Map<string, OperatorHelp[]>();
    for (const [heading, group] of [...Object.entries(BUILT_INS), ...Object.entries(operators)]) {
      groups.set(heading, [...(groups.get(heading) ?? []), ...group]);
      for (const operator of group) {
        if (this.#table.has(operator.name))
          throw new Error(`Two ALisp operators are named "${operator.name}".`);
        this.#table.set(operator.name, operator);
      }
    }
    this.operators = groups;
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
  }

  /** The usage and help of one operator. */
  describe(name: string): OperatorHelp | undefined {
    return this.#table.get(name);
  }

  /** One in which nothing has been defined yet. */
  createEnvironment(): Environment<Context> {
    return new Environment(new Globals(this.#table, new Map()), this.#limits);
  }

  /** Opens what `Environment.save` gave, in this or any earlier release. It runs no ALisp. */
  restore(saved: SavedEnvironment): Environment<Context> {
    if (saved.format !== FORMAT)
      throw new Error(
        `This ALisp environment has format ${saved.format}. Upgrade Mudlark to open it.`,
      );
    const values = decode(saved, this.#table);
    const own = new Map(saved.names.map((name, index) => [name, values[index]]));
    return new Environment(new Globals(this.#table, own), this.#limits);
  }
}
