import { defineGame } from 'mudlark';
import { AccountCmdSet, CharacterCmdSet, LoginCmdSet } from './commands/default-cmdsets.js';
import { Account } from './typeclasses/accounts.js';
import { Character } from './typeclasses/characters.js';
import { Exit } from './typeclasses/exits.js';
import { Room } from './typeclasses/rooms.js';
import { Thing } from './typeclasses/things.js';

export default defineGame({
  typeclasses: { object: Thing, character: Character, room: Room, exit: Exit, account: Account },
  cmdsets: { login: LoginCmdSet, account: AccountCmdSet, character: CharacterCmdSet },

  // Tests that locks can call, such as `traverse:is_night()`.
  lockFuncs: {},
});
