import { Pace } from './pace.js';

test('five seconds of commands pass at once, and then one at each interval', () => {
  const pace = new Pace(10);

  const burst = Array.from({ length: 51 }, () => pace.claim(1_000));

  expect(burst).toEqual([...Array(50).fill(0), 100]);
  expect([pace.claim(1_060), pace.claim(1_100), pace.claim(1_100)]).toEqual([40, 0, 100]);
});
