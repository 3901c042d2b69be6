const ANY = Infinity;

// Name, fewest and most operands, their usage, help.
const TABLE = [
  ['quote', 1, 1, 'datum', "Gives the datum as it is written. 'x is short for (quote x)."],
  [
    'quasiquote',
    1,
    1,
    'template',
    'Written `template. Like quote, but ,x puts in the value of x, and ,@x the items of the list x.',
  ],
  [
    'if',
    2,
    3,
    'test then [else]',
    'Evaluates then, unless the test gives #f: in that case else, or #U.',
  ],
  [
    'cond',
    0,
    ANY,
    '(test body...)... [(else body...)]',
    'Runs the body of the first clause whose test is true. Gives #U if there is none.',
  ],
  ['and', 0, ANY, 'test...', 'Stops at the first #f and gives it. Otherwise gives the last value.'],
  ['or', 0, ANY, 'test...', 'Stops at the first true value and gives it. Otherwise gives #f.'],
  ['xor', 0, ANY, 'test...', 'Is just one test true? Stops at a second true one.'],
  ['begin', 0, ANY, 'body...', 'Evaluates each expression in turn, and gives the last value.'],
  ['while', 1, ANY, 'test body...', 'Repeats the body until the test gives #f. Gives #U.'],
  [
    'define',
    1,
    2,
    'name [value]',
    'Makes or replaces a global, even from inside a function. The value defaults to #U.',
  ],
  [
    'declare',
    1,
    2,
    'name [value]',
    'Like define, but leaves alone a global that holds anything other than #U.',
  ],
  ['undefine', 1, 1, 'name', 'Forgets a global.'],
  ['set', 2, 2, 'name value', 'Changes the nearest local of that name. For a global, use define.'],
  [
    'lambda',
    1,
    ANY,
    '(name... [. rest]) body...',
    'Makes a function, which keeps the locals around it. A name after a dot, or in place of the list, collects the remaining arguments.',
  ],
  [
    'macro',
    1,
    ANY,
    '(name... [. rest]) body...',
    'Like lambda, but it is given its arguments unevaluated, and what it gives is evaluated in place of the call.',
  ],
  [
    'let',
    1,
    ANY,
    '((name value)...) body...',
    'Works out all the values, then runs the body with them as locals.',
  ],
  [
    'let*',
    1,
    ANY,
    '((name value)...) body...',
    'Like let, but each value can use the names before it.',
  ],
  [
    'catch',
    2,
    2,
    'expression handler',
    "Gives the expression's value or, if that throws, calls the handler with the error. A limit cannot be caught.",
  ],
] as const;

export type FormName = (typeof TABLE)[number][0];

/** An operator that decides for itself which of its operands are evaluated, such as `if`. */
export class SpecialForm {
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal */
    readonly name: FormName,
    /** @internal */
    readonly fewest: number,
    /** @internal */
    readonly most: number,
    /** @internal */
    readonly usage: string,
    /** @internal */
    readonly help: string,
  ) {}
}

export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  TABLE.map(([name, fewest, most, operands, help]) => [
    name,
    new SpecialForm(name, fewest, most, `(${name} ${operands})`, help),
  ]),
);
