import { Command, definePlugin, Table } from 'mudlark';

class CmdMenu extends Command {
  key = 'menu';

  func(): void {
    const table = new Table({
      headers: ['Dish', 'Price'],
      border: 'box',
      align: ['left', 'right'],
    });
    this.msg(table.addRow('|r麻婆豆腐|n', 12).addRow('tea', 2));
  }
}

export default definePlugin({ name: 'teahouse', commands: [CmdMenu] });
