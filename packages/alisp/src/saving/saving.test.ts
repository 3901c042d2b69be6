import { readFileSync } from 'node:fs';
import { Language, operatorsFor, print } from 'mudlark/alisp';

const language = new Language();
const fixture = (name: string) =>
  readFileSync(new URL(`../../../../test/fixtures/alisp/${name}`, import.meta.url), 'utf8');
const reopened = (environment, by = language) =>
  by.restore(JSON.parse(JSON.stringify(environment.save())));

function expectEverythingKept(environment): void {
  const ask = (source: string): string => print(environment.evaluate(source).value);
  expect(ask('atoms')).toBe('(1 2.0 "@0 é\\n" U #t #U () #(#f) #<operator car> #<operator if>)');
  expect(ask('(list (eq? ring (cddr ring)) (eq? (car twins) (cdr twins)))')).toBe('(#t #t)');
  expect(ask('((car counter)) ((cdr counter))')).toBe('12');
  expect(ask('(list (twice (fast 1 2 3)) fast)')).toBe('(12 #<compiled-closure fast>)');
  expect(ask('(add-two 1)')).toBe('3');
  expect(ask('(catch (throw oops) error-message)')).toBe('"dry"');
}

test('closures, macros, sharing and cycles survive', () => {
  const environment = language.createEnvironment();
  environment.evaluate(fixture('everything.alisp'));
  expectEverythingKept(reopened(reopened(environment)));
});

test('format 1 still opens', () => {
  expectEverythingKept(language.restore(JSON.parse(fixture('format-1.json'))));
});

test('a later format is refused', () => {
  expect(() => language.restore({ ...language.createEnvironment().save(), format: 2 })).toThrow(
    /Upgrade/,
  );
});

test('data of any depth can be saved, compared and printed', () => {
  const roomy = new Language({ limits: { steps: 1e8, memory: 1e8, kept: 1e8 } });
  const environment = roomy.createEnvironment();
  environment.evaluate(`
    (define nest (lambda (n x) (if (= n 0) x (nest (- n 1) (vector (list x))))))
    (define deep (nest 20000 0))`);

  const restored = reopened(environment, roomy);

  expect(restored.evaluate('(equal? deep (nest 20000 0))').value).toBe(true);
  expect(print(restored.get('deep'), 1e6)).toHaveLength(100_001);
});

test('a saved operator that the host has dropped works again when it is back', () => {
  const ping = operatorsFor()({ name: 'my:ping', usage: '', help: '', run: () => 'pong' });
  const full = new Language({ operators: { Mine: [ping] } });
  const environment = full.createEnvironment();
  environment.evaluate('(define p my:ping)');

  const without = reopened(environment);

  expect(without.evaluate('(p)').error.name).toBe('unbound-variable');
  expect(reopened(without, full).evaluate('(p)').value).toBe('pong');
});
