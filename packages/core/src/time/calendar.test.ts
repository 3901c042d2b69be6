import { DateTime } from 'luxon';
import { nextOccurrence } from './calendar.js';

const at = (text) => DateTime.fromISO(text, { zone: 'Europe/London', setZone: false });

test.each([
  [{ second: 30 }, '2030-01-01T10:00:30', '2030-01-01T10:01:30'],
  [{ minute: 0 }, '2030-01-01T23:30', '2030-01-02T00:00'],
  [{ weekday: 1, hour: 9 }, '2030-01-01T00:00', '2030-01-07T09:00'],
  [{ day: 31 }, '2030-01-31T00:00', '2030-03-31T00:00'],
  [{ month: 2, day: 29, weekday: 5 }, '2030-01-01T00:00', '2036-02-29T00:00'],
  [{ hour: 1, minute: 30 }, '2030-03-31T00:00', '2030-04-01T01:30'],
  [{ minute: 0 }, '2030-10-27T01:30+01:00', '2030-10-27T01:00+00:00'],
])('%j after %s is %s', (pattern, after, wanted) => {
  expect(nextOccurrence(pattern, at(after)).toISO()).toBe(at(wanted).toISO());
});

test.each([
  [{}, 'needs a unit'],
  [{ hours: 1 }, 'has no "hours"'],
  [{ hour: 24 }, 'from 0 to 23'],
  [{ month: 2, day: 30 }, 'never comes'],
])('%j is refused', (pattern, message) => {
  expect(() => nextOccurrence(pattern, at('2030-01-01'))).toThrow(message);
});
