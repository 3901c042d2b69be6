import { dedent } from '#core';
import type { LooseNode } from './screen.js';

export interface TemplateNode extends LooseNode {
  text: string;
  options: { key: string[]; desc: string; goto: string }[];
  default?: string;
}

/** Reads the text form of a menu. A mistake is an error that gives its line. */
export function parseTemplate(template: string): Map<string, TemplateNode> {
  const nodes = new Map<string, TemplateNode>();
  let node: TemplateNode | undefined;
  let part: 'text' | 'help' | 'options' = 'text';

  for (const [at, line] of dedent(template.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
    .split('\n')
    .entries()) {
    const wrong = (problem: string): Error =>
      new SyntaxError(`Line ${at + 1} of the menu's template: ${problem}`);
    const [, heading, name = ''] = /^##\s*(node|options|help)\b\s*(.*?)\s*$/i.exec(line) ?? [];
    if (heading?.toLowerCase() === 'node') {
      if (!/^\w+$/.test(name) || nodes.has(name))
        throw wrong('each node needs a name of its own, as one word.');
      nodes.set(name, (node = { text: '', options: [] }));
      part = 'text';
    } else if (!node) {
      if (line.trim()) throw wrong('it must begin with "## NODE start".');
    } else if (heading) part = heading.toLowerCase() as 'help' | 'options';
    else if (part !== 'options') node[part] = `${String(node[part] ?? '')}${line}\n`;
    else if (line.trim() && !line.trim().startsWith('#') && !addOption(node, line.trim())) {
      throw wrong('an option is written "key;alias: description -> node".');
    }
  }
  for (const each of nodes.values()) {
    each.text = dedent(each.text);
    each.help &&= dedent(String(each.help));
  }
  return nodes;
}

function addOption(node: TemplateNode, line: string): boolean {
  const [, keys, desc = '', goto] = /^([^:]*):(?:(.*)->)?\s*(\w+)$/.exec(line) ?? [];
  if (keys === undefined || !goto) return false;
  const key = keys
    .split(';')
    .map((each) => each.trim())
    .filter(Boolean);
  if (key[0] === '>') node.default = goto;
  else node.options.push({ key, desc: desc.trim(), goto });
  return true;
}
