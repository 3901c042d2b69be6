import { DefaultAccount, DefaultCharacter, DefaultRoom } from 'mudlark';
import { TEST_PASSWORD, testGame } from 'mudlark/testing';

test('hooks run in order from making an account to leaving', async () => {
  const calls = [];
  const spy = (Class, hooks) => {
    for (const hook of hooks) {
      const inherited = Class.prototype[hook];
      Class.prototype[hook] = function (...args) {
        calls.push(hook);
        return inherited.apply(this, args);
      };
    }
    return Class;
  };
  const account = spy(class Account extends DefaultAccount {}, [
    'atAccountCreation',
    'atFailedLogin',
    'atPreLogin',
    'atFirstLogin',
    'atPostLogin',
    'atDisconnect',
    'atPostDisconnect',
  ]);
  const character = spy(class Character extends DefaultCharacter {}, [
    'atObjectCreation',
    'atPrePuppet',
    'atPostPuppet',
    'atPreUnpuppet',
    'atPostUnpuppet',
  ]);
  const ann = await (await testGame({ game: { typeclasses: { account, character } } })).connect();
  calls.length = 0;

  for (const line of ['create Ann password1', 'connect ann wrong', 'connect ann password1', 'quit'])
    await ann.type(line);

  expect(calls.join(' ')).toBe(
    'atAccountCreation atObjectCreation atFailedLogin atPreLogin atFirstLogin atPostLogin atPrePuppet ' +
      'atPostPuppet atDisconnect atPreUnpuppet atPostUnpuppet atPostDisconnect',
  );
  expect([ann.output, ann.isConnected]).toEqual(['Goodbye.', false]);
});

test('a character leaves the world with its last connection, and returns to the same place', async () => {
  const game = await testGame();
  const attic = game.objects.create(DefaultRoom, { key: 'Attic' });
  const [first, second, bob] = ['Ann', 'Ann', 'Bob'].map((name) =>
    game.player(name, { location: attic }),
  );
  const { character } = first;

  await first.type('quit');
  expect([character.location, bob.output]).toEqual([attic, '']);
  await second.type('quit');
  expect([character.location, bob.output]).toEqual([null, 'Ann has left the game.']);

  await (await game.connect()).type(`connect Ann ${TEST_PASSWORD}`);
  expect([character.location, bob.output]).toEqual([attic, 'Ann has entered the game.']);
});

test("nobody can play another's character", async () => {
  const game = await testGame();
  const [ann, bob, admin] = ['Ann', 'Bob', 'admin'].map((name) => game.player(name));

  expect(() => ann.connection.startPuppeting(bob.character)).toThrow('You may not play Bob.');
  expect(() => admin.connection.startPuppeting(bob.character)).toThrow(
    'Someone else is playing Bob.',
  );
});

test('a reload and a crash are not seen as leaving and entering', async () => {
  const game = await testGame();
  const [ann, bob] = [game.player('Ann'), game.player('Bob')];

  await (await game.reload()).restart({ crash: true });

  expect(bob.output).toBe('');
  await ann.type('say still here');
  expect(bob.output).toBe('Ann says, "still here"');
});

test('a hook that throws cannot keep a closed connection in the game', async () => {
  class Clingy extends DefaultCharacter {
    atPreUnpuppet() {
      throw new Error('stay!');
    }
  }
  const game = await testGame({ allowErrors: true });
  const ann = game.player('Ann', { typeclass: Clingy });
  const { character } = ann;

  await ann.type('quit');
  await ann.disconnect();
  await game.clock.advance({ hours: 1 });

  expect([game.connections, character.account]).toEqual([[], null]);
});

test("nor can a plugin's disconnect listener that throws", async () => {
  const disconnect = () => {
    throw new Error('kaput');
  };
  const plugins = [{ name: 'test', events: { disconnect } }];
  const game = await testGame({ plugins, allowErrors: true });
  const ann = game.player('Ann');
  const { character } = ann;

  await ann.disconnect();

  expect([game.connections.length, character.account]).toEqual([0, null]);
});
