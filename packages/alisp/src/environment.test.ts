import {
  AlispError,
  alist,
  handleType,
  Language,
  list,
  operatorsFor,
  print,
  symbol,
  types,
} from 'mudlark/alisp';

const gun = handleType({
  name: 'gun',
  save: (thing) => thing.name,
  restore: (name, ship) => ship.guns.find((each) => each.name === name),
  label: (thing) => thing.name,
});
const operator = (name, definition) =>
  operatorsFor()({ name, usage: `(${name})`, help: 'For tests.', ...definition });
const language = new Language({
  operators: {
    Ships: [
      operator('ship:guns', {
        run: (_, { context }) =>
          alist(context.guns.map((each) => [symbol(each.name), gun.wrap(each)])),
      }),
      operator('ship:fire', {
        args: [gun],
        optional: [types.integer],
        run([thing, shots = 1]) {
          if (shots > thing.shells) throw new AlispError('no-shells', 'Too few shells.');
          return (thing.shells -= shots);
        },
      }),
      operator('ship:mean', {
        args: [types.vectorOf(types.number)],
        run: ([[a, b]]) => (a + b) / 2,
      }),
      operator('ship:twice', {
        args: [types.function],
        run: ([callee], run) => run.apply(callee, [run.apply(callee, [1])]),
      }),
      operator('ship:hail', {
        rest: types.any,
        run: (args, run) =>
          run.context.other.computer.call('on-hail', args, run.context.other, { within: run })
            ?.value,
      }),
      operator('ship:leak', { run: () => list([process]) }),
    ],
  },
});

function makeShip() {
  const ship = {
    guns: [{ name: 'port', shells: 3 }],
    computer: language.createEnvironment(),
    run: (source) => ship.computer.evaluate(source, ship),
    ask(source) {
      const result = ship.run(source);
      return result.ok ? print(result.value) : `error ${result.error.name}`;
    },
  };
  return ship;
}

function twoShips() {
  const [first, second] = [makeShip(), makeShip()];
  [first.other, second.other] = [second, first];
  return [first, second];
}

test.each([
  ['(ship:guns)', '((port . #<gun port>))'],
  ['(ship:fire (cdar (ship:guns)) 2)', '1'],
  ['(eq? (cdar (ship:guns)) (cdar (ship:guns)))', '#t'],
  ['(catch (ship:fire (cdar (ship:guns)) 9) error-name)', 'no-shells'],
  ['(ship:fire)', 'error wrong-arity'],
  ['(ship:fire "port")', 'error wrong-type'],
  ['(ship:mean #(1 2))', '1.5'],
  ['(ship:mean #(1 a))', 'error wrong-type'],
  ['(ship:twice (lambda (n) (* n 3)))', '9'],
])('with host operators, %s gives %s', (source, want) => {
  expect(makeShip().ask(source)).toBe(want);
});

test('a handle survives saving, and stops working when its thing is gone', () => {
  const ship = makeShip();
  ship.run('(define g (cdar (ship:guns)))');
  ship.computer = language.restore(ship.computer.save());
  expect(ship.ask('(ship:fire g)')).toBe('2');

  ship.guns = [];
  expect(ship.ask('(ship:fire g)')).toBe('error stale-handle');
});

test('a host that returns a JavaScript object is told so, and the program never sees it', () => {
  expect(() => makeShip().run('(catch (ship:leak) list)')).toThrow(/handleType/);
});

test('two operators may not share a name', () => {
  expect(() => new Language({ operators: { Mine: [operator('car', { run: () => 1 })] } })).toThrow(
    /"car"/,
  );
});

test('call runs only functions that programs have defined', () => {
  const ship = makeShip();
  ship.run('(define n 1) (define f (lambda (x) (print "got" x) (car x)))');

  expect(['nosuch', 'n', 'car'].map((name) => ship.computer.call(name, [], ship))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(ship.computer.call('f', [2], ship)).toMatchObject({ ok: false, output: ['got 2'] });
});

test.each([
  ['(let ((x 1)) (set x (list x)))', false],
  ['(define n 1) (declare n 2) (undefine nosuch)', false],
  ['(define n 2)', true],
  ['(define n 2) (nosuch)', true],
  ['(undefine n)', true],
  ['(count)', true],
  ['(vector-set! v 0 1)', true],
])('after %s, changed is %s', (source, changed) => {
  const ship = makeShip();
  ship.run(
    '(define n 1) (define v #(0)) (define count (let ((c 0)) (compile (lambda () (set c (+ c 1))))))',
  );
  const { revision } = ship.computer;

  expect(ship.run(source).changed).toBe(changed);
  expect(ship.computer.revision > revision).toBe(changed);
});

test('what passes between environments is copied', () => {
  const [first, second] = twoShips();
  second.run('(define on-hail (lambda (v) (vector-set! v 0 2) (define kept v) v))');

  expect(first.ask('(define v (vector 1)) (vector-set! (ship:hail v) 0 3) v')).toBe('#(1)');
  expect(second.ask('kept')).toBe('#(2)');
});

test('a run in another environment draws on the same meter', () => {
  const [first, second] = twoShips();
  second.run('(define on-hail (lambda () (define hailed #t) (while #t)))');
  const { revision } = second.computer;

  expect(first.run('(catch (ship:hail) list)').error).toMatchObject({ limit: 'steps' });
  expect(second.computer.revision).toBeGreaterThan(revision);
});

test('two environments that call each other without end run out of depth', () => {
  const ships = twoShips();
  for (const ship of ships) ship.run('(define on-hail (lambda () (ship:hail)))');

  expect(ships[0].run('(ship:hail)').error.message).toMatch(/more than 1500 deep/);
});
