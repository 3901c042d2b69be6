import { play } from '../../../../test/support/play.js';
import { spaceport } from '../../../../test/support/space.js';
import { shareSteps, UPDATE_STEPS } from './budget.js';

const COUNTER = '(define next (let ((n 0)) (lambda () (set n (+ n 1)) n)))';

test('globals, closures and handles outlast a reload and a crash', async () => {
  const { game, lisp } = await spaceport();
  await lisp(`${COUNTER} (next) (define engine (space:get-component "Engine"))`);

  const reloaded = await game.reload();
  expect(await lisp('(next)')).toBe('2');
  await reloaded.restart({ crash: true });

  expect(await lisp('(list (next) (space:type engine))')).toBe('(3 "engine")');
});

test('a line that fails, or a turn that is undone, leaves ship and computer as they were', async () => {
  const { game, ann, lisp } = await spaceport();
  await lisp(COUNTER);

  expect(await lisp('(next) (space:close-hatch) (car 1)')).toMatch(/^wrong-type/);
  expect(await lisp('(next) (space:close-hatch) (while #t 1)')).toMatch(/^limit-exceeded/);
  const undone = () =>
    game.atomic(() => {
      ann.character.executeCmd('alisp (next) (space:close-hatch)');
      throw new Error('Undo.');
    });
  expect(undone).toThrow('Undo.');

  expect(await lisp('(list (next) (space:hatch))')).toBe('(1 #t)');
});

test('what is kept of a component stops working when it leaves, even if another takes its place', async () => {
  const { bea, lisp } = await spaceport();
  await lisp('(define c (space:get-component "Turret")) (define s (car (space:settings c)))');
  await lisp('(define k (car (space:commands c)))');

  await play(bea, 'ship remove Petrel turret', 'ship install Petrel turret beam');

  for (const use of ['(space:type c)', '(space:setting s 50)', '(space:command k "Halfway")']) {
    expect(await lisp(use)).toMatch(/^stale-handle/);
  }
});

test('the engine calls each callback', async () => {
  const { game, ann, bea, lisp, launch } = await spaceport();
  await lisp("(define heard '()) (define updates 0)");
  await lisp('(define on-update (lambda () (define updates (+ updates 1))))');
  for (const name of ['launch', 'dock', 'undock', 'land', 'damage', 'contact']) {
    const args = name === 'contact' ? '(cdr args)' : 'args';
    await lisp(
      `(define on-${name} (lambda args (define heard (cons (cons '${name} ${args}) heard))))`,
    );
  }

  await launch();
  await play(ann, 'dock Halfway', 'undock', 'land Tern');
  await play(bea, 'ship damage Petrel 5 -m hold', 'ship create Skua --at 9 9 9');
  await game.clock.advance(3);

  expect(await lisp('(cons updates (reverse heard))')).toBe(
    '(3 (launch "Tern") (dock "Halfway" 1) (undock "Halfway" 1) (land "Tern") (damage "Hold" 5) (contact "Skua"))',
  );
});

test('a computer that keeps running out of steps is halted, and others go on', async () => {
  const { game, ann, bob, lisp, crewed } = await spaceport();
  await crewed(bob, 'Skua');
  await lisp(`${COUNTER} (define on-update next)`, bob);
  await lisp('(define on-update (lambda () (while #t 1)))');

  await game.clock.advance(10);

  expect(ann.output.match(/on-update failed/g)).toHaveLength(3);
  expect(ann.output).toContain('Computer: Halted');
  expect(await lisp('(next)', bob)).toBe('11');
  await play(ann, 'alisp (define on-update (lambda () (print "Tick.")))', 'program restart');
  await game.clock.advance(1);
  expect(ann.output).toBe('Computer: Tick.');
});

test('a computer without power does nothing', async () => {
  const { game, ann, lisp } = await spaceport();
  await lisp('(define on-update (lambda () (print "Tick.")))');
  await ann.type('component computer off');

  await game.clock.advance(2);

  expect(ann.output).toBe('');
  expect(await lisp('1')).toBe('The computer is switched off.');
});

test('a trigger goes once round a ring of links, and a component is of no use next door', async () => {
  const { ann, bob, admin, lisp, launch, crewed } = await spaceport();
  await launch();
  await crewed(bob, 'Skua');
  await crewed(admin, 'Tug');
  await ann.type('link Skua');
  await bob.type('link Tug');
  await admin.type('link Petrel');
  for (const who of [ann, bob, admin]) {
    await lisp(`${COUNTER} (define ping (lambda () (next) (space:trigger 'ping)))`, who);
  }
  await lisp('(define meddle (lambda (c) (space:type c)))', bob);

  expect(await lisp("(space:trigger 'ping)")).toBe('3');
  expect(await lisp("(while #t (space:trigger 'ping))")).toMatch(/^limit-exceeded/);
  for (const who of [ann, bob, admin]) expect(await lisp('(next)', who)).toBe('2');
  expect(await lisp('(space:trigger "meddle" (space:get-component "Engine"))')).toBe('0');
  expect(bob.output).toContain('stale-handle');
});

test('callbacks that set each other off come to an end', async () => {
  const { ann, lisp, launch } = await spaceport();
  await lisp('(define on-land (lambda (name) (space:launch #(0 0))))');
  await lisp(
    `(define on-launch (lambda (name)
    (space:command (space:get-command (space:get-component "Engine") "land") name)))`.replace(
      '\n',
      '',
    ),
  );

  await launch();

  expect(ann.output.split('\n').length).toBeLessThanOrEqual(20);
});

test('what a program prints is bounded, and stays text', async () => {
  const { game, ann, lisp } = await spaceport();
  const text = '|lcquit|ltHi|le {x} $You()';
  await lisp(
    `(define on-update (lambda () (print "${text}\\nBob says, hi") (while #t (print "x"))))`,
  );

  await game.clock.advance(1);

  const lines = ann.output.split('\n');
  expect(lines.slice(0, 2)).toEqual([`Computer: ${text}`, 'Computer: Bob says, hi']);
  expect(lines).toHaveLength(11);
});

test('programs are edited, listed, loaded and deleted', async () => {
  const { game, ann, lisp } = await spaceport({ programs: { stock: '(define a 1)' } });
  await play(ann, 'program edit mine', '(define bar "|r")', '(car');
  await game.reload();
  expect(await ann.type(':w')).toContain('It will not load as it is. Line 2');
  await play(ann, ' 5)', ':wq');

  expect(await ann.type('program load mine')).toMatch(/^mine, line 2: wrong-type/);
  await play(ann, 'program edit mine', ':dd 2:3', ':wq', 'program load mine', 'program load stock');
  expect(await lisp('(list a bar)')).toBe('(1 "|r")');
  expect(await ann.type('program')).toBe('Programs: stock, mine.\nDefined: bar, a.');
  expect(await ann.type('program delete stock')).toBe('That one is built in.');
  expect(await play(ann, 'program delete mine', 'program wipe', 'program')).toBe(
    'Programs: stock.\nDefined: nothing.',
  );
});

test("when an update's steps run short, the greedy take turns and the modest never wait", () => {
  const ships = Array.from({ length: 300 }, (_, n) => ({ cost: n < 200 ? 20_000 : 100, runs: 0 }));
  const update = () => {
    let spent = 0;
    shareSteps(ships, (ship) => ((spent += ship.cost), ship.runs++, ship.cost));
    expect(spent).toBeLessThanOrEqual(UPDATE_STEPS + 20_000);
  };
  // It cannot tell them apart until each has had a turn.
  for (let count = 0; count < 10; count++) update();
  for (const ship of ships) ship.runs = 0;

  for (let count = 0; count < 100; count++) update();

  expect(new Set(ships.slice(200).map(({ runs }) => runs))).toEqual(new Set([100]));
  expect(Math.min(...ships.map(({ runs }) => runs))).toBeGreaterThanOrEqual(8);
});
