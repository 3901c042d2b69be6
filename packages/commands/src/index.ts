// `mudlark/commands`: the default commands, each made to be subclassed, and the sets that hold them.
export { AccountCommand } from './account/account-command.js';
export * from './all-commands.js';
export { AttributeCommand, type AttributeSlot } from './building/attribute-command.js';
export {
  type Blueprint,
  BuildingCommand,
  type ObjectOrAccount,
} from './building/building-command.js';
export { FlaggedCommand } from './building/flagged-command.js';
export { AccountCmdSet, CharacterCmdSet, LoginCmdSet } from './default-cmdsets.js';
export { Prototypes } from './prototypes/prototypes.js';
export { StaffCommand } from './staff/staff-command.js';
