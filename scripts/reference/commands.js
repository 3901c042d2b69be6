// The default commands, as a game with no code of its own has them. The help is what its owner gets
// by asking, so it cannot differ from the game's.
import { RANKS } from 'mudlark';
import { testGame } from 'mudlark/testing';
import { code, table } from './markdown.js';

// Tall, so that the pager stays out of it.
const capabilities = { height: 1000 };

export default async function commands() {
  const game = await testGame();
  const owner = game.player('admin', { capabilities });
  const sections = [
    ['Before login', await entriesOf(game, await game.connect({ capabilities }), 'LoginCmdSet')],
    ['For characters', await entriesOf(game, owner, 'CharacterCmdSet')],
  ];
  // A character's `look` hides the account's.
  await owner.type('ooc');
  sections.push(['For accounts', await entriesOf(game, owner, 'AccountCmdSet')]);
  await game.close();

  return [
    index(sections),
    ...sections.flatMap(([title, entries]) => [`## ${title}`, ...entries.map(describe)]),
  ].join('\n\n');
}

async function entriesOf(game, player, setName) {
  const { connection } = player;
  const entries = [];
  for (const command of game.commandsFor(connection.caller, connection).all()) {
    if (command.cmdset.constructor.name !== setName) continue;
    const { key, aliases, locks, Class } = command;
    entries.push({ key, aliases, locks, Class, setName, help: await player.type(`help ${key}`) });
  }
  return entries.sort((a, b) => a.key.localeCompare(b.key, 'en'));
}

/** The lowest rank that a lock lets in. */
function rankFor(locks) {
  if (locks.includes('superuser()')) return 'The owner';
  return RANKS.find((rank) => locks.includes(`perm(${rank})`)) ?? 'Anyone';
}

/** Keys repeat from one set to the next, so each link goes by how many came before it. */
function index(sections) {
  const seen = new Map();
  const rows = sections.flatMap(([title, entries]) => {
    const links = entries.map(({ key, locks }) => {
      const count = seen.get(key) ?? 0;
      seen.set(key, count + 1);
      return { rank: rankFor(locks), text: `[${key}](#${key}${count > 0 ? `-${count}` : ''})` };
    });
    return ['Anyone', ...RANKS, 'The owner'].flatMap((rank) => {
      const texts = links.filter((link) => link.rank === rank).map(({ text }) => text);
      return texts.length > 0 ? [[title, rank, texts.join(', ')]] : [];
    });
  });
  return table([['Set', 'Lowest rank', 'Commands'], ...rows]);
}

function describe({ key, aliases, locks, Class, setName, help }) {
  const facts = [
    `${code(Class.name)}, in ${code(setName)}.`,
    aliases.length > 0 ? `Aliases: ${aliases.map(code).join(', ')}.` : '',
    locks ? `Lock: ${code(locks)}.` : 'No lock.',
  ];
  return `### ${key}\n\n${facts.filter(Boolean).join(' ')}\n\n\`\`\`text\n${help}\n\`\`\``;
}
