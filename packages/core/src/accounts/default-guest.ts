import { DefaultAccount } from './default-account.js';

/** A visitor's account. It is deleted, with its characters, when its player leaves. */
export class DefaultGuest extends DefaultAccount {
  override atPostDisconnect(): void {
    if (this.connections.length > 0) return;
    for (const character of this.characters) character.delete();
    this.delete();
  }
}
