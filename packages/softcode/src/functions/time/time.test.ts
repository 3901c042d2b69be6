import { think } from '../../../../../test/support/softcode.js';

test.each([
  ['digittime(90061)', '1d 01:01'],
  ['digittime(-5)', '00:00'],
  ['singletime(0)', '0s'],
  ['singletime(700000)', '1w'],
  ['exptime(40000000)', '1y 3M 6d 9h 50m 45s'],
  ['exptime(3600)', '1h 0s'],
  ['writetime(40000000)', '1 year 3 months 6 days 9 hours 50 minutes 45 seconds'],
  ['etimefmt($2h|$xh|$zd|$$|$q|$3xS,3725)', ' 1|1h||$|$q|005s'],
  ['convtime(junk)', '#-1 INVALID DATE'],
  ['convtime(Jan 2 00:00:00 1970,utc)', '86400'],
  ['convtime(2020-01-02 03:04:05,utc)', '1577934245'],
  ['convsecs(1.5,utc,1)', 'Thu Jan 01 00:00:01.5 1970'],
  ['convsecs(-1,utc)', 'Wed Dec 31 23:59:59 1969'],
  ['timefmt($#m|$$|$q|$C|$s,1000036800)', '9|$|$q|20|1000036800'],
])('as in TinyMUX: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each([
  ['time(utc)', 'Tue Jan 01 12:00:00 2030'],
  ['secs()', '1893499200'],
  ['convtime(time())', '1893499200'],
  ['timefmt($B $Y)', 'January 2030'],
  ['convsecs(1e99)', '#-1 INVALID DATE'],
])('by the clock of the game: %s', async (code, want) => {
  expect(await think(code)).toBe(want);
});

test.each(['etimefmt($999999999s,1)'])('%s ends at a limit', async (code) => {
  await expect(think(code)).rejects.toThrow(/LIMIT EXCEEDED/);
});
