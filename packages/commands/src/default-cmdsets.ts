// The sets that everyone starts with. A game subclasses them in commands/default-cmdsets.ts.
import { CmdSet, PluginCmdSet } from '#core';
import * as all from './all-commands.js';

/** What a connection can do before it has logged in. */
export class LoginCmdSet extends CmdSet {
  override key = 'Login';

  override atCmdsetCreation(): void {
    for (const Class of [
      all.CmdConnect,
      all.CmdCreateAccount,
      all.CmdLoginLook,
      all.CmdHelp,
      all.CmdQuit,
    ])
      this.add(Class);
  }
}

/** What an account can do, with or without a character. */
export class AccountCmdSet extends CmdSet {
  override key = 'DefaultAccount';
  override priority = -10;

  override atCmdsetCreation(): void {
    for (const Class of [
      all.CmdHelp,
      all.CmdQuit,
      all.CmdWho,
      all.CmdReload,
      all.CmdTime,
      all.CmdTasks,
      all.CmdTickers,
    ])
      this.add(Class);
  }
}

/** What every character can do. Locks keep the builders' commands to builders. */
export class CharacterCmdSet extends CmdSet {
  override key = 'DefaultCharacter';

  override atCmdsetCreation(): void {
    const general = [
      all.CmdLook,
      all.CmdGet,
      all.CmdDrop,
      all.CmdGive,
      all.CmdInventory,
      all.CmdSay,
      all.CmdPose,
      all.CmdWhisper,
    ];
    const building = [
      all.CmdDig,
      all.CmdOpen,
      all.CmdCreate,
      all.CmdDesc,
      all.CmdSetAttribute,
      all.CmdLock,
      all.CmdTeleport,
      all.CmdDestroy,
      all.CmdScripts,
    ];
    for (const Class of [...general, ...building]) this.add(Class);
    this.add(PluginCmdSet);
  }
}
