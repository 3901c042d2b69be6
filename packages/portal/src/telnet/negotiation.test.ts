import fc from 'fast-check';
import { DO, DONT, WILL, WONT } from './codes.js';
import { Echo } from './echo.js';
import { Side } from './negotiation.js';

const OPTION = 1;

function end(verbs, accepts) {
  const outbox = [];
  const side = new Side({
    verbs,
    send: (verb) => outbox.push(verb === verbs[0]),
    accepts: () => accepts,
    changed: () => undefined,
  });
  return { side, outbox };
}

test('two ends that ask at any moment fall silent, and agree', () => {
  const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom('ask', 'deliver')), {
    maxLength: 30,
  });
  fc.assert(
    fc.property(steps, fc.boolean(), fc.boolean(), (script, ours, theirs) => {
      const ends = [end([WILL, WONT], ours), end([DO, DONT], theirs)];
      const deliver = (from) => {
        if (ends[from].outbox.length > 0)
          ends[1 - from].side.heard(OPTION, ends[from].outbox.shift());
      };
      for (const [who, what] of script) {
        if (what === 'deliver') deliver(who);
        else ends[who].side.ask(OPTION);
      }
      for (let round = 0; round < 10; round++) [0, 1].forEach(deliver);

      expect(ends.flatMap(({ outbox }) => outbox)).toEqual([]);
      expect(ends[0].side.has(OPTION)).toBe(ends[1].side.has(OPTION));
    }),
    { seed: 1143, numRuns: 2_000 },
  );
});

test.each([true, false])(
  'a client that answers every answer (with yes: %s) starts no loop',
  (agrees) => {
    const { side, outbox } = end([WILL, WONT], true);
    side.ask(OPTION);

    let rounds = 0;
    for (; outbox.length > 0 && rounds < 10; rounds++) side.heard(OPTION, outbox.shift() && agrees);

    expect([rounds, side.has(OPTION)]).toEqual([1, agrees]);
  },
);

test('a request is answered only if it would change something', () => {
  const { side, outbox } = end([WILL, WONT], true);

  for (const isYes of [false, true, true, false, false]) side.heard(OPTION, isYes);

  expect(outbox).toEqual([true, false]);
});

test('each password is hidden from a client that never answers WONT ECHO, and echo is refused unasked', () => {
  const said = [];
  const echo = new Echo((bytes) => said.push(bytes[1]));
  echo.heard(DO);

  for (let password = 0; password < 2; password++) {
    echo.hide(true);
    echo.heard(DO);
    expect(echo.isHidden).toBe(true);
    echo.hide(false);
  }

  expect(said).toEqual([WONT, WILL, WONT, WILL, WONT]);
});
