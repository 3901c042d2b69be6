// Never run: `npm run check` fails if these types are wrong.
import { handleType, Language, operatorsFor, types } from 'mudlark/alisp';

interface Ship {
  guns: { id: number }[];
}

const gun = handleType({
  name: 'gun',
  save: (thing: { id: number }) => thing.id,
  restore: (id, ship: Ship) => ship.guns.find((each) => each.id === id),
});

const fire = operatorsFor<Ship>()({
  name: 'ship:fire',
  usage: '(ship:fire gun heading [note])',
  help: 'Fires.',
  args: [gun, types.vectorOf(types.number)],
  optional: [types.string],
  run([thing, heading, note], { context }) {
    // @ts-expect-error An optional argument may be missing.
    void note.length;
    return thing.id + heading.length + context.guns.length;
  },
});

// @ts-expect-error Having a name does not make it a symbol.
operatorsFor<Ship>()({ name: 'a', usage: '', help: '', run: () => ({ name: 'Petrel' }) });
// @ts-expect-error A run needs its context.
new Language<Ship>({ operators: { Ships: [fire] } }).createEnvironment().evaluate('1');
// @ts-expect-error The operator needs a ship.
new Language<string>({ operators: { Ships: [fire] } });
// @ts-expect-error An object is no ALisp value.
operatorsFor<Ship>()({ name: 'a', usage: '', help: '', run: (_, { context }) => context });

new Language().createEnvironment().evaluate('1');
