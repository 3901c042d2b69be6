import { DefaultObject, MuxCommand } from 'mudlark';

export class Lamp extends DefaultObject {
  defaults() {
    return { ...super.defaults(), fuel: 3 };
  }
}

export class CmdLight extends MuxCommand {
  key = 'light';
  help = 'Light a lamp.';

  func(): void {
    const lamp = this.find(this.args, { typeclass: Lamp });
    if (lamp.db.fuel === 0) this.fail('It is dry.');
    lamp.db.fuel -= 1;
    this.caller.act('$You() $conj(light) the {lamp}.', { lamp });
  }
}
