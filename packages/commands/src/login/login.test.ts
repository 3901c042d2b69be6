import { testGame } from 'mudlark/testing';
import { play } from '../../../../test/support/play.js';

const limited = () =>
  testGame({ config: { limits: { failedLoginsPerAddress: 2, signUpsPerAddress: 2 } } });

test('a password that is left out is asked for, off the screen', async () => {
  const client = await (await testGame()).connect();

  expect([await client.type('create "Ann Lee"'), client.isInputHidden]).toEqual([
    'New password:',
    true,
  ]);
  expect(await play(client, 'long enough', 'long enuogh')).toBe('Those two were not the same.');
  expect(client.isInputHidden).toBe(false);
  expect(await play(client, 'create "Ann Lee"', 'a|b "long"', 'a|b "long"')).toMatch('is ready');
  expect(await play(client, 'connect "Ann Lee"', 'a|b "long"')).toMatch('You are now Ann Lee');
  expect(await play(client, 'password', 'a|b "long"', 'a new = one', 'a new = one')).toMatch(
    'is changed',
  );
});

test('too many wrong passwords shut one address out for a while, and right ones do not count', async () => {
  const game = await limited();
  const [near, far] = [await game.connect(), await game.connect({ address: '192.0.2.7' })];
  await near.type('create Ann long-enough');
  for (let count = 0; count < 3; count++)
    expect(await (await game.connect()).type('connect Ann long-enough')).toMatch('You are now');

  await play(near, 'connect Ann wrong', 'connect Nobody wrong');

  expect(await near.type('connect Ann long-enough')).toBe(
    'There have been too many failed logins from your address. Try again in 10 min.',
  );
  expect(await far.type('connect Ann long-enough')).toMatch('You are now');
  await game.clock.advance({ minutes: 10 });
  expect(await near.type('connect Ann long-enough')).toMatch('You are now');
});

test('guesses that are made all at once count too', async () => {
  const game = await limited();
  const { connection } = await game.connect();
  const guess = () => game.accounts.authenticate(connection, 'admin', 'wrong');

  const guesses = [guess(), guess()];

  expect(guess).toThrow('too many failed logins');
  expect(await Promise.all(guesses)).toEqual([null, null]);
});

test('one address makes only so many accounts, and a slip is not one of them', async () => {
  const client = await (await limited()).connect();

  await play(client, 'create Ann short', 'create admin long-enough', 'create Ann long-enough');

  expect(await client.type('create Bob long-enough')).toMatch('is ready');
  expect(await client.type('create Cy long-enough')).toMatch('too many new accounts');
});
