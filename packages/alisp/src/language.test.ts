import { Language, LimitError, preview, print, read } from 'mudlark/alisp';

const language = new Language();

function outcome(source: string): string {
  const result = language.createEnvironment().evaluate(source);
  return result.ok ? print(result.value) : `error ${result.error.name}`;
}

test.each([
  ['(list 1e21 -0.0 .5 1. (* 0 -1))', '(1.0e+21 0.0 0.5 1.0 0)'],
  ["'(a (b . c) #() #(() (1)) . #(2))", '(a (b . c) #() #(() (1)) . #(2))'],
  ['(list (/ 8 2) (/ 8 2 8) (/ 5) (max 1 2.5) (min 1 2.5))', '(4 0.5 5 2.5 1)'],
  ['(list (floor -2.5) (round 2.5) (round -2.5) (abs -2.0))', '(-3 3 -3 2.0)'],
  ['(list (modulo -7 3) (quotient -7 2) (expt 2 10) (expt 2 -1))', '(2 -3 1024 0.5)'],
  ['(+ 9007199254740991 1)', 'error out-of-range'],
  ['(* 1e200 1e200)', 'error out-of-range'],
  ['(sqrt -1)', 'error out-of-range'],
  ['(/ 1.0 0.0)', 'error divide-by-zero'],
  ['(declare a 1) (declare a (nosuch)) (define b) (declare b 2) (list a b)', '(1 2)'],
  ["(define car cdr) (undefine car) (car '(1))", '1'],
  ['(define if 1)', 'error syntax-error'],
  ['(let ((if list)) (if 1 2 3))', '(1 2 3)'],
  ['(define when if) (when #f (nosuch) 2)', '2'],
  ['(if #t 1 (let))', '1'],
  ['(lambda (a a) a)', 'error syntax-error'],
  ['(let ((x 1)) (let ((x 2) (y x)) y))', '1'],
  ['(let* ((x 1) (f (lambda () x)) (x 2)) (f))', '1'],
  ['(let ((x 1)) (eval (quote x)))', 'error unbound-variable'],
  ['(cond (#f) (7))', '7'],
  ["(let ((list '(2 3))) `(1 ,@list #(,(car list)) . ,(cadr list)))", '(1 2 3 #(2) . 3)'],
  ['`(`(,,(+ 1 2)))', '((quasiquote ((unquote 3))))'],
  ['(error? (catch (make-error (quote a)) (nosuch)))', '#t'],
  ['(throw 1)', 'error wrong-type'],
  ["(list (append) (append '(1) '(2) 3) (map + '(1 2) '(10 20 30)))", '(() (1 2 . 3) (11 22))'],
  ["(list (filter odd? '(1 2 3)) (fold-left - 0 '(1 2)) (member 2 '(1 2 3)))", '((1 3) -3 (2 3))'],
  ["(list (list-ref '(1 2) 1) (list-tail '(1 2) 2) (assq 'z '((a . 1))))", '(2 () #f)'],
  ["(length '(1 . 2))", 'error wrong-type'],
  ['(list (substring "petrel" 1 3) (string->number "2.0") (string->number "x"))', '("et" 2.0 #f)'],
  ['(substring "ab" 1 3)', 'error out-of-range'],
  ['(let ((v (make-vector 2 0))) (vector-set! v 1 5) (vector->list v))', '(0 5)'],
  ['(disassemble (lambda () 1))', 'error wrong-type'],
])('%s gives %s, interpreted or compiled', (source, want) => {
  expect([outcome(source), outcome(`((compile (lambda () ${source})))`)]).toEqual([want, want]);
});

test.each(['__proto__', 'constructor', 'prototype', 'valueOf', 'process', 'globalThis'])(
  '%s is a name like any other',
  (name) => {
    expect(outcome(name)).toBe('error unbound-variable');
    expect(outcome(`(${name})`)).toBe('error unbound-variable');
    expect(outcome(`(vector-ref #(1) "${name}")`)).toBe('error wrong-type');
    expect(language.describe(name)).toBeUndefined();

    const environment = language.createEnvironment();
    environment.evaluate(`(define ${name} 1)`);
    expect(language.restore(JSON.parse(JSON.stringify(environment.save()))).get(name)).toBe(1);
  },
);

test.each([
  ['(a\n  (b c)', 1, 1, true],
  ['a\r\n  "b', 2, 3, true],
  ["; note\n '", 2, 3, true],
  ['(a)\n\n  )', 3, 3, false],
  ['(a . b c)', 1, 8, false],
  ['( . a)', 1, 3, false],
  ['#(a . b)', 1, 5, false],
  ['"a\\q"', 1, 3, false],
  ['a \x1b[32m', 1, 3, false],
  [' #x', 1, 2, false],
  ['99999999999999999', 1, 1, false],
])('the reader faults %j at line %i, column %i', (source, line, column, isUnfinished) => {
  expect(() => read(source)).toThrow(
    expect.objectContaining({ name: 'syntax-error', line, column, isUnfinished }),
  );
});

test('a failure tells which top-level expression it was in', () => {
  expect(language.createEnvironment().evaluate('1\n\n(car\n 2)')).toMatchObject({
    line: 3,
    error: { message: 'Argument 1 of car must be a pair, not 2.' },
  });
});

test('print refuses a circular value, and preview cuts it short', () => {
  const environment = language.createEnvironment();
  environment.evaluate('(define ring (list 1)) (set-cdr! ring ring)');
  expect(() => print(environment.get('ring'))).toThrow(LimitError);
  expect(preview(environment.get('ring'), 6)).toBe('(1 1 1...');
});

test('every operator has help, and a usage that names it', () => {
  for (const { name, usage, help } of [...language.operators.values()].flat()) {
    expect(usage.startsWith(`(${name} `)).toBe(true);
    expect(help).toMatch(/^\S.*[.?]$/);
    expect(outcome(name)).toBe(`#<operator ${name}>`);
  }
});
