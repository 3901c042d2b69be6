import { DEFAULT_LIMITS, Language, LimitError } from 'mudlark/alisp';
import { RUNAWAYS } from '../../../../test/fixtures/alisp/runaways.js';

const language = new Language();

describe.each([
  ['interpreted', (source) => source],
  ['compiled', (source) => `((compile (lambda () ${source})))`],
])('%s', (_mode, wrap) => {
  test.each(RUNAWAYS)('$name meets the $limit limit', ({ source, limit }) => {
    const result = language.createEnvironment().evaluate(wrap(source));

    expect(result.error).toEqual(new LimitError(limit, DEFAULT_LIMITS[limit]));
    // Work is paid for in advance, so the last payment may overshoot.
    expect(result.steps).toBeLessThan(DEFAULT_LIMITS.steps * 1.1);
  });

  test.each([
    '(f (- n 1))',
    '(cond (#f) (else 1 (f (- n 1))))',
    '(and 1 (or #f (begin (f (- n 1)))))',
    '(let ((m n)) (let* ((k m)) (f (- k 1))))',
    '(apply f (list (- n 1)))',
    "(eval (list 'f (- n 1)))",
    '((macro () (quote (f (- n 1)))))',
    '(catch (car n) (lambda (e) (f (- n 1))))',
    '(plain (- n 1))',
  ])('the tail call in %s takes no depth', (call) => {
    const environment = language.createEnvironment();
    environment.evaluate('(define plain (lambda (n) (f n)))');
    environment.evaluate(wrap(`(define f (lambda (n) (if (= n 0) 0 ${call})))`));

    expect(environment.call('f', [500], undefined, { limits: { depth: 10 } })).toMatchObject({
      value: 0,
    });
  });

  test('a recursion a thousand deep is allowed', () => {
    const source = '(define f (lambda (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f 1000)';
    expect(language.createEnvironment().evaluate(wrap(source))).toMatchObject({ value: 1000 });
  });
});

test("the end of JavaScript's own stack is a depth error too", () => {
  const roomy = new Language({ limits: { depth: Infinity, steps: Infinity } });
  const result = roomy.createEnvironment().evaluate('(define f (lambda () (+ 1 (f)))) (f)');
  expect(result.error).toMatchObject({ limit: 'depth' });
});

test.each([
  '(define hoard (cons (make-vector 100) hoard))',
  '(define hoard (cons (compile (lambda () (list 1 2 3))) hoard))',
  '(set-cdr! hoard (cons (make-vector 100) (cdr hoard)))',
  '(vector-set! box 0 (cons (make-vector 100) (vector-ref box 0)))',
  '(stash (make-vector 100))',
  '(define n (+ n 1)) (eval `(define ,(string->symbol (number->string n)) 1))',
])('the run that takes an environment past its size is undone: %s', (grow) => {
  const environment = new Language({ limits: { kept: 5000 } }).createEnvironment();
  environment.evaluate(`
    (define hoard (list 0)) (define box (vector 0)) (define n 0)
    (define stash (let ((all 0)) (lambda (x) (set all (cons x all)))))`);

  let before, result;
  for (let run = 0; run < 1000 && !result?.error; run++) {
    before = environment.save();
    result = environment.evaluate(grow);
  }

  expect(result).toMatchObject({ error: { limit: 'kept' }, changed: false });
  expect(environment.save()).toEqual(before);
  expect(environment.evaluate('(undefine hoard)').ok).toBe(true);
});

test('failing is no way round the limit on size', () => {
  const environment = language.createEnvironment();
  environment.evaluate('(define v (make-vector 400000)) (while #t)');
  expect(environment.names()).toEqual([]);
});
