import { play } from '../../../../test/support/play.js';
import { spaceport } from '../../../../test/support/space.js';
import { shipLanguage } from './language.js';

// Each story is a list of steps. An expression comes with what it must give; a number lets that many
// seconds pass; any other line is typed by the builder if it is hers, and otherwise by the pilot.
type Step = [source: string, expected: string | RegExp] | number | string;

const LAUNCH = ['hatch close', 'launch 0'];
const TUG = 'ship create Tug --at 0 1 0';
const part = (mount: string) => `(space:get-component "${mount}")`;
const setting = (mount: string, name: string) => `(space:get-setting ${part(mount)} "${name}")`;
const command = (mount: string, name: string) => `(space:get-command ${part(mount)} "${name}")`;
const WATER = '(space:get-commodity 1)';
const FUEL = '(space:get-commodity 5)';

// prettier-ignore
const STORIES: Record<string, Step[]> = {
  'name': [['(space:name)', '"Petrel"'], 'name Petrel = Skua', ['(space:name)', '"Skua"']],
  'hull-name': [['(space:hull-name)', '"Courier"'], 'alias Petrel = dart', ['(space:hull-name)', '"dart"']],
  'coords': [['(space:coords)', '#(0.0 0.0 0.0)'], 'hatch close', 'launch 90', 'speed 50', 2, ['(space:coords)', '#(1.1 0.0 0.0)']],
  'heading': [...LAUNCH, 'heading 300 10', 1, ['(space:heading)', '#(330.0 10.0)'], 1, ['(space:heading)', '#(300.0 10.0)']],
  'desired-heading': [
    ...LAUNCH, ['(space:desired-heading #(-20 5))', '#(340.0 5.0)'], 1, ['(space:heading)', '#(340.0 5.0)'],
    'heading 7', ['(space:desired-heading)', '#(7.0 0.0)'],
    ['(space:desired-heading #(1))', /^wrong-type/], ['(space:desired-heading #(0 91))', /^refused/],
  ],
  'docking-ports docking-door open-door close-door': [
    ['(space:docking-door)', '"Not Present"'], ['(space:open-door)', /^refused/], ['(space:docking-ports)', '()'],
    '@frigate', ['(space:docking-ports)', '((1 . #f) (2 . #f))'], ['(space:docking-door)', '"Closed"'],
    ['(space:open-door)', '#t'], 4, ['(space:docking-door)', '"Opening"'], 1, ['(space:docking-door)', '"Open"'],
    'ship create Gig --berth Warden', ['(space:docking-ports)', '((1 . "Gig") (2 . #f))'],
    ['(space:close-door)', '#t'], 1, ['(space:docking-door)', '"Closing"'], 4, ['(space:docking-door)', '"Closed"'],
  ],
  'docked undock': [
    ['(space:docked)', '#f'], ['(space:undock)', '#f'], ...LAUNCH, 'dock Halfway',
    ['(space:docked)', '("Halfway" . 1)'], ['(space:undock)', '#t'], ['(space:docked)', '#f'],
  ],
  'landed launch can-launch can-land': [
    ['(list (space:landed) (space:can-launch) (space:can-land))', '("Tern" #f #f)'], ['(space:launch #(90 0))', /^refused: Close the hatch/],
    'hatch close', ['(space:can-launch)', '#t'], ['(space:launch #(90 0 40))', '#t'], 1,
    ['(list (space:landed) (space:can-launch) (space:can-land) (space:coords))', '(#f #f #t #(1.04 0.0 0.0))'],
    '@frigate', ['(space:can-land)', '#f'],
  ],
  'linked unlink': [
    ...LAUNCH, TUG, ['(space:unlink 1)', '#f'], 'link Tug', ['(space:linked)', '((1 . "Tug") (2 . #f))'],
    ['(space:unlink 1)', '#t'], ['(space:linked)', '((1 . #f) (2 . #f))'],
  ],
  'power': [
    ['(space:power)', '#(1000 600 130 0 0 0)'], ...LAUNCH, 'component reactor level 50', 'speed 3000',
    'ship damage Petrel 10', 'repair hull', 1, ['(space:power)', '#(500 600 130 50 600 0)'],
    'component reactor level 100', 1, ['(space:power)', '#(1000 600 130 50 600 220)'],
  ],
  'repair-crews assign integrity': [
    ['(space:repair-crews)', '((2 1.0 2 #f))'], ['(space:integrity)', '(200 200)'], 'ship damage Petrel 10',
    ['(space:assign 1 "hull")', '#t'], 4, ['(space:integrity)', '(194 200)'],
    ...LAUNCH, 'ship damage Petrel 60', ['(space:repair-crews)', '((2 1.0 1 "Hull"))'], ['(space:assign 2 "Hull")', /^refused/],
  ],
  'accel mass speed': [
    ['(space:mass)', '20750.0'], 'ship load Petrel grain 185', ['(list (space:mass) (space:accel))', '(30000.0 50.0)'],
    ...LAUNCH, TUG, 'link Tug', ['(space:mass)', '50750.0'], 'unlink', 'speed 120', 2, ['(space:speed)', '100.0'],
    1, ['(space:speed)', '120.0'], 'component engine off', ['(space:accel)', '0.0'],
  ],
  'at-warp warp-factor': [
    ...LAUNCH, ['(list (space:at-warp) (space:warp-factor))', '(#f 0.0)'], 'warp 2', 1,
    ['(list (space:at-warp) (space:warp-factor) (space:coords))', '(#t 2.0 #(0.0 801.0 0.0))'],
    'warp 5', 1, ['(< 3 (space:warp-factor) 4)', '#t'],
  ],
  'visibility transponder transponder-code': [
    ['(space:visibility)', '0.0'], ...LAUNCH, ['(list (space:transponder) (space:visibility))', '(#t 1.065)'],
    ['(list (space:transponder #f) (space:visibility))', '(#f 0.5325)'],
    'transponder code Mother Carey', ['(space:transponder-code)', /^"COU-\d+ Mother Carey"$/],
  ],
  'hatch open-hatch close-hatch': [
    ['(list (space:hatch) (space:close-hatch) (space:hatch))', '(#t #t #f)'], ['(list (space:open-hatch) (space:hatch))', '(#t #t)'],
    ...LAUNCH, ['(space:open-hatch)', /^refused: There is only vacuum/],
  ],
  'trigger': [
    ["(space:trigger 'shut 1)", '0'], ['(begin (define shut (lambda (n) (space:close-hatch))) 0)', '0'],
    ['(list (space:trigger "shut" 1) (space:hatch))', '(1 #f)'],
  ],
  'mount-points mount-point-flags get-component mount-point-name type': [
    ['(space:mount-point-flags "engine")', '("engine" "external")'], ['(space:mount-point-flags "Keel")', /^refused/],
    [`(list ${part('Spare')} (assoc "Spare" (space:mount-points)))`, '(#f ("Spare" . #f))'], 'ship install Petrel spare battery',
    ['(space:type (cdr (assoc "Spare" (space:mount-points))))', '"battery"'], [`(space:mount-point-name ${part('spare')})`, '"Spare"'],
    ['(space:type "Spare")', /^wrong-type/],
  ],
  'destroyed disabled': [
    [`(list (space:disabled ${part('Warp')}) (space:destroyed ${part('Warp')}))`, '(#f #f)'], 'ship damage Petrel 60 -m warp',
    [`(list (space:disabled ${part('Warp')}) (space:destroyed ${part('Warp')}))`, '(#t #f)'], 'ship damage Petrel 60 -m warp',
    [`(list (space:disabled ${part('Warp')}) (space:destroyed ${part('Warp')}))`, '(#f #t)'],
  ],
  'settings get-setting setting-name setting-readonly? setting-units setting': [
    [`(map space:setting-name (space:settings ${part('Reactor')}))`, '("level" "output" "online" "priority" "health")'],
    [`(map space:setting-units (space:settings ${part('Battery')}))`, '("kJ" "switch" "rank" "%")'],
    [`(map space:setting-readonly? (space:settings ${part('Battery')}))`, '(#t #f #f #t)'],
    [`(space:setting ${setting('Reactor', 'level')} 40)`, '#t'], [`(space:setting ${setting('Reactor', 'output')})`, '(0 1000 400)'],
    [`(space:setting ${setting('Reactor', 'level')} 101)`, '#f'], [`(space:setting ${setting('Reactor', 'output')} 1)`, '#f'],
    [`(space:setting ${setting('Engine', 'speed')} 10)`, '#f'], 1, ['(vector-ref (space:power) 0)', '400'],
  ],
  'commands get-command command-name command': [
    [`(map space:command-name (space:commands ${part('Sensor')}))`, '("contacts" "locate" "on" "off")'], ...LAUNCH,
    [`(cdr (space:command ${command('Sensor', 'locate')} "half"))`, '("Halfway" "station" 1 0 0)'],
    [`(space:command ${command('Engine', 'dock')})`, /^refused: "dock" takes contact/],
    [`(space:command ${command('Engine', 'dock')} "Halfway")`, '#t'], ['(car (space:docked))', '"Halfway"'],
  ],
  'get-commodity commodity-name commodity-unit-name': [
    'ship load Petrel medicine 3', [`(begin (define it (space:get-commodity (caar (space:command ${command('Hold', 'manifest')})))) it)`, '#<commodity medicine>'],
    [`(map space:commodity-name (list it ${FUEL}))`, '("medicine" "fuel")'], ['(space:commodity-unit-name it)', '"box"'],
    ["(map (lambda (n) (space:commodity-unit-name it n)) '(#f 1 1.0 #t 0 2))", '("box" "box" "box" "boxes" "boxes" "boxes")'],
    ['(space:get-commodity 99)', /^out-of-range/],
  ],
  'commodity-mass commodity-volume': [
    'ship load Petrel fuel 8', [`(= (space:mass) (+ 20750 (* 8 (space:commodity-mass ${FUEL}))))`, '#t'],
    [`(= (caddr (space:setting ${setting('Hold', 'used')})) (* 8 (space:commodity-volume ${FUEL})))`, '#t'],
  ],
  'commodity-volatile? commodity-explosive-yield': [
    [`(map space:commodity-volatile? (list ${WATER} ${FUEL}))`, '(#f #t)'],
    [`(map space:commodity-explosive-yield (list ${WATER} ${FUEL}))`, '(0.0 2000.0)'],
    'ship load Petrel fuel 10', 'ship load Petrel water 1', 'ship damage Petrel 51 -m hold',
    ['(space:integrity)', '(180 200)'], [`(caddr (space:setting ${setting('Hold', 'used')}))`, '1'],
  ],
};

const matcher = (expected: string | RegExp) =>
  expected instanceof RegExp ? expect.stringMatching(expected) : expected;

test.each(Object.entries(STORIES))('%s', async (names, steps) => {
  const { game, admin, ann, lisp, crewed, named } = await spaceport();
  for (const name of names.split(' ')) expect(JSON.stringify(steps)).toContain(`space:${name}`);
  const [given, wanted] = [[], []];

  for (const step of steps) {
    if (typeof step === 'number') await game.clock.advance(step);
    else if (step === '@frigate') await crewed(ann, 'Warden', 'frigate');
    else if (typeof step === 'string') {
      const isBuilding = /^(ship|name|alias) /.test(step);
      await play(isBuilding ? admin : ann, step.replace('Petrel =', `${named('Petrel')?.dbref} =`));
    } else {
      given.push([step[0], await lisp(step[0])]);
      wanted.push([step[0], matcher(step[1])]);
    }
  }

  expect(given).toEqual(wanted);
});

test('all 57 operators have a story above, and help', async () => {
  const { ann } = await spaceport();
  const all = [...shipLanguage.operators.values()].flat();
  const ours = all.map(({ name }) => name).filter((name) => name.startsWith('space:'));
  const told = Object.keys(STORIES).flatMap((names) => names.split(' '));

  expect(ours).toHaveLength(57);
  expect(told.map((name) => `space:${name}`).sort()).toEqual(ours.sort());
  for (const { name, usage } of all) {
    const topic = name.startsWith('space:') ? name : `alisp:${name}`;
    expect(await ann.type(`help ${topic}`)).toContain(usage);
  }
});
