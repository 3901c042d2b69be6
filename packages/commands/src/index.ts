// `mudlark/commands`: the default commands, each made to be subclassed, and the sets that hold them.
export * from './all-commands.js';
export { type Blueprint, BuildingCommand } from './building/building-command.js';
export { AccountCmdSet, CharacterCmdSet, LoginCmdSet } from './default-cmdsets.js';
export { AccountCommand } from './account/account-command.js';
export { Prototypes } from './prototypes/prototypes.js';
export { StaffCommand } from './staff/staff-command.js';
