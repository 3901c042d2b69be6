import fc from 'fast-check';
import { Language, LimitError, preview, print } from 'mudlark/alisp';

const language = new Language();

test('disassemble lists the instructions, with jumps as indexes', () => {
  const result = language
    .createEnvironment()
    .evaluate('(disassemble (compile (lambda (x) (if x (f x) 2))))');
  expect(print(result.value)).toBe(
    '((local 0 0) (jump-if-false 7) (global f) (if-macro 6) (local 0 0) (tail-call 1) (jump 8) (constant 2) (return))',
  );
});

test('compiled code sees operators and macros that are defined after it', () => {
  const result = language.createEnvironment().evaluate(`
    (define f (compile (lambda (x) (+ x 2))))
    (list (f 5)
          (begin (define + *) (f 5))
          (begin (define + (macro (a b) \`(list ',a ,a))) (f 5)))`);
  expect(print(result.value)).toBe('(7 10 (x 5))');
});

const PRELUDE = `
  (define g 3)
  (define bump (macro (name) \`(set ,name (+ ,name 1))))
  (define both (lambda (f x) (f (f x))))`;

const local = fc.constantFrom('a', 'b', 'c');
const { expression } = fc.letrec((tie) => {
  const e = tie('expression');
  const some = fc.array(e, { maxLength: 3 }).map((items) => items.join(' '));
  /** Fills each _ of the pattern from one of the parts. */
  const form = (pattern, ...parts) =>
    fc
      .tuple(...parts)
      .map((fills) => fills.reduce((text, fill) => text.replace('_', () => fill), pattern));
  const oneOf = (words) => fc.constantFrom(...words.split(' '));
  return {
    expression: fc.oneof(
      { maxDepth: 5, depthSize: 'large' },
      fc.oneof(
        local,
        local,
        oneOf('g 0 1 -2 7'),
        oneOf('#f #t 2.5 "s" \'(1) () #U 9007199254740991'),
      ),
      form('(_ _ _)', oneOf('+ - * + - * / % < > <= >= = eq? cons max'), e, e),
      form('(_ _)', oneOf('not null? list print - list print car cdr'), e),
      form('(_ _)', oneOf('and or xor begin list'), some),
      form('(if _ _ _)', e, e, e),
      form('(cond (_ _) (_ _) (else _))', e, some, e, some, some),
      form('(_ ((_ _) (c _)) _)', oneOf('let let*'), oneOf('a b'), e, e, some),
      form('(set _ _)', oneOf('a b c a b c g'), e),
      form('(bump _)', local),
      form('(_ _ _)', oneOf('define declare'), oneOf('g h'), e),
      form('((lambda (_ . c) _) _ _)', oneOf('a b'), some, e, some),
      form('(lambda (_) _)', local, e),
      form('(both (lambda (_) _) _)', local, e, e),
      form('(let ((f (lambda (_) _))) (list (f _) (apply f (list _))))', local, e, e, e),
      form('(let ((i 0)) (while (< i 2) (bump i) _))', some),
      form('(catch _ (lambda (e) (print (error-name e)) _))', e, e),
      form(
        '(catch (if _ _ _) error-name)',
        e,
        oneOf("(let) (undefine\th) (throw(make-error'x))"),
        e,
      ),
      form('`(x ,_ ,@(list _))', e, some),
    ),
  };
});

function observe(definition: string, isRestored = false) {
  let environment = language.createEnvironment();
  environment.evaluate(`${PRELUDE} (define main ${definition})`);
  if (isRestored) environment = language.restore(environment.save());
  const { ok, value, error, output } = environment.call('main', [1, 2, 3]);
  fc.pre(!(error instanceof LimitError));
  const globals = ['g', 'h'].map((name) => preview(environment.get(name), 500));
  return { result: ok ? preview(value, 2000) : `${error.name}: ${error.message}`, output, globals };
}

test('generated programs do the same interpreted, compiled, and compiled after a restore', () => {
  fc.assert(
    fc.property(expression, (body) => {
      const source = `(lambda (a b c) ${body})`;
      const interpreted = observe(source);
      expect(observe(`(compile ${source})`)).toEqual(interpreted);
      expect(observe(`(compile ${source})`, true)).toEqual(interpreted);
    }),
    { seed: 48, numRuns: 1500 },
  );
});
