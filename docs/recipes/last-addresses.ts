import { type Connection, DefaultAccount, defineGame } from 'mudlark';

export class Account extends DefaultAccount {
  defaults() {
    return { ...super.defaults(), visits: [] as { address: string; at: Date }[] };
  }

  atPostLogin(connection: Connection): void {
    super.atPostLogin(connection);
    const visit = { address: connection.address, at: this.game.time.realNow().toJSDate() };
    this.db.visits = [visit, ...this.db.visits].slice(0, 24);
  }
}

export default defineGame({ typeclasses: { account: Account } });
