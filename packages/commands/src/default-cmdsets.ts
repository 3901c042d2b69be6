// The sets that everyone starts with. A game subclasses them in commands/default-cmdsets.ts.
import { CmdSet, PluginCmdSet } from '#core';
import * as cmd from './all-commands.js';

const LOGIN = [cmd.CmdConnect, cmd.CmdCreateAccount, cmd.CmdLoginLook, cmd.CmdHelp, cmd.CmdQuit];

const ACCOUNT = [
  cmd.CmdAccountLook,
  cmd.CmdIc,
  cmd.CmdOoc,
  cmd.CmdCharCreate,
  cmd.CmdCharDelete,
  cmd.CmdPassword,
  cmd.CmdQuell,
  cmd.CmdWho,
  cmd.CmdSessions,
  cmd.CmdQuit,
  cmd.CmdColor,
  cmd.CmdOption,
  cmd.CmdNick,
  cmd.CmdChannel,
  cmd.CmdPage,
  cmd.CmdHelp,
  cmd.CmdTime,
  cmd.CmdAbout,
];

const ACCOUNT_STAFF = [
  cmd.CmdSetHelp,
  cmd.CmdBoot,
  cmd.CmdBan,
  cmd.CmdUnban,
  cmd.CmdUserPassword,
  cmd.CmdWall,
  cmd.CmdAccounts,
  cmd.CmdTasks,
  cmd.CmdTickers,
  cmd.CmdWorld,
  cmd.CmdServer,
  cmd.CmdReload,
  cmd.CmdShutdown,
];

const GENERAL = [
  cmd.CmdLook,
  cmd.CmdGet,
  cmd.CmdDrop,
  cmd.CmdGive,
  cmd.CmdInventory,
  cmd.CmdSay,
  cmd.CmdPose,
  cmd.CmdWhisper,
  cmd.CmdHome,
  cmd.CmdSetDesc,
  cmd.CmdAccess,
];

const BUILDING = [
  cmd.CmdDig,
  cmd.CmdTunnel,
  cmd.CmdOpen,
  cmd.CmdLink,
  cmd.CmdUnlink,
  cmd.CmdCreate,
  cmd.CmdSpawn,
  cmd.CmdCopy,
  cmd.CmdDestroy,
  cmd.CmdName,
  cmd.CmdAlias,
  cmd.CmdDesc,
  cmd.CmdSetAttribute,
  cmd.CmdCpAttr,
  cmd.CmdMvAttr,
  cmd.CmdWipe,
  cmd.CmdTag,
  cmd.CmdLock,
  cmd.CmdTypeclass,
  cmd.CmdSetHome,
  cmd.CmdTeleport,
  cmd.CmdFind,
  cmd.CmdExamine,
  cmd.CmdCmdSets,
  cmd.CmdMap,
  cmd.CmdScripts,
  cmd.CmdBatchCommands,
];

const CHARACTER_STAFF = [cmd.CmdPerm, cmd.CmdEmit, cmd.CmdForce, cmd.CmdObjects];

/** What a connection can do before it has logged in. */
export class LoginCmdSet extends CmdSet {
  override key = 'Login';

  override atCmdsetCreation(): void {
    for (const Class of LOGIN) this.add(Class);
  }
}

/** What an account can do, with or without a character. Locks keep the staff's commands to staff. */
export class AccountCmdSet extends CmdSet {
  override key = 'DefaultAccount';
  override priority = -10;

  override atCmdsetCreation(): void {
    for (const Class of [...ACCOUNT, ...ACCOUNT_STAFF]) this.add(Class);
    if (this.game.config.allowJs) this.add(cmd.CmdJs);
  }
}

/**
 * What every character can do, with the plugins' commands last.
 *
 * @example
 * export class MyCmdSet extends CharacterCmdSet {
 *   atCmdsetCreation() {
 *     super.atCmdsetCreation();
 *     this.remove(CmdGet);
 *   }
 * }
 */
export class CharacterCmdSet extends CmdSet {
  override key = 'DefaultCharacter';

  override atCmdsetCreation(): void {
    for (const Class of [...GENERAL, ...BUILDING, ...CHARACTER_STAFF]) this.add(Class);
    this.add(PluginCmdSet);
  }
}
