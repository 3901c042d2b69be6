// What the editor says about the code: its size, and its errors and warnings.
import { type Minified, MuxifyError } from '#muxify';
import { button, byId, html } from '../page/dom.js';
import { count } from '../text/count.js';

const MOST_WARNINGS = 50;

export function report(result: Minified | MuxifyError, goTo: (line: number) => void): void {
  const item = (kind: string, line: number, message: string): HTMLElement =>
    html(
      'li',
      { class: kind.toLowerCase() },
      button(`${kind}, line ${line}`, () => goTo(line)),
      ` ${message}`,
    );

  if (result instanceof MuxifyError) {
    byId('size').textContent = '';
    byId('problems').replaceChildren(item('Error', result.line, result.reason));
    return;
  }
  const { code, commands, warnings } = result;
  const shown = warnings.slice(0, MOST_WARNINGS);
  const items = shown.map(({ line, message }) => item('Warning', line, message));
  if (warnings.length > shown.length)
    items.push(html('li', {}, `And ${warnings.length - shown.length} more.`));
  byId('problems').replaceChildren(...items);
  byId('size').textContent =
    `${count(commands.length, 'command')}, ${count(code.length, 'character')}`;
}
