import {
  type Actor,
  closeMarkup,
  type DefaultAccount,
  type DefaultObject,
  type Entity,
  MuxCommand,
  ranksAtLeast,
} from '#core';
import { findAccount } from '../account/find-account.js';

const MAX_LOGGED = 500;

/**
 * A command for admins, unless its `locks` say otherwise. Each use that goes through is logged, with
 * its arguments unless it is `secret`.
 *
 * @example
 * export class CmdWarn extends StaffCommand {
 *   key = 'warn';
 *   func() { this.findJunior(this.lhs).msg(`A warning from the staff: ${this.rhs}`); }
 * }
 */
export class StaffCommand<Caller extends Actor = DefaultObject> extends MuxCommand<Caller> {
  override category = 'Admin';
  override locks = 'cmd:perm(Admin)';

  /** Writes the log line, so an override should call it. */
  override atPostCmd(): void {
    const args = this.secret ? undefined : this.rawArgs.trim().slice(0, MAX_LOGGED);
    const entry = {
      account: this.account?.key,
      caller: String(this.caller),
      command: this.key,
      args,
    };
    this.game.afterCommit(() => this.game.log.info(entry, 'Staff action.'));
  }

  /** Fails if `target` ranks above the caller, whatever its locks say. */
  protected requireRank<T extends Entity>(target: T): T {
    return ranksAtLeast(this.caller, target)
      ? target
      : this.fail(`${closeMarkup(target.key)} ranks above you.`);
  }

  /** The account that the caller named, which must not rank above them. */
  protected findJunior(name: string): DefaultAccount {
    return this.requireRank(findAccount(this.caller, name));
  }
}
