import { type Actor, closeMarkup, type DefaultObject, Entity, StyledText } from '#core';
import { EvMenu } from './ev-menu.js';
import { FIND_NODE } from './navigation.js';
import { parseTemplate, type TemplateNode } from './template.js';

/**
 * A menu written as text. An option may lead to a node of the template or to a method, `>` takes any
 * other line, and `{name}` in a node's text is filled in from the state.
 *
 * @example
 * export class GuardMenu extends TemplateMenu {
 *   template = `
 *     ## NODE start
 *     "Password?"
 *     ## OPTIONS
 *     leave;l: Walk away -> end
 *     >: checkPassword
 *
 *     ## NODE end
 *     The guard shrugs.
 *   `;
 *   checkPassword() { return this.input === 'swordfish' ? 'end' : 'start'; }
 * }
 */
export abstract class TemplateMenu<
  State extends object = Record<string, unknown>,
  Caller extends Actor = DefaultObject,
> extends EvMenu<State, Caller> {
  /** The nodes, each under `## NODE name`, with perhaps `## HELP` and `## OPTIONS`. */
  abstract template: string;

  #nodes: Map<string, TemplateNode> | undefined;

  /** Checks every goto, since no compiler has, and gives the template's `start` node. */
  start(): unknown {
    for (const [name, { options, default: other = 'start' }] of this.#parsed) {
      const missing = [...options.map(({ goto }) => goto), other].find(
        (goto) => !this[FIND_NODE](goto),
      );
      if (missing)
        throw new Error(
          `The node "${name}" leads to "${missing}", which is neither a node nor a method.`,
        );
    }
    const first = this.#parsed.get('start');
    if (!first) throw new Error('The template needs a "## NODE start".');
    return this.#fill(first);
  }

  /** @internal */
  override [FIND_NODE](name: string): ((...args: unknown[]) => unknown) | undefined {
    const node = name === 'start' ? undefined : this.#parsed.get(name);
    return node ? () => this.#fill(node) : super[FIND_NODE](name);
  }

  get #parsed(): Map<string, TemplateNode> {
    return (this.#nodes ??= parseTemplate(this.template));
  }

  #fill(node: TemplateNode): TemplateNode {
    const state = this.state as Record<string, unknown>;
    const text = node.text.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = Object.hasOwn(state, name) ? state[name] : undefined;
      if (value instanceof Entity) return closeMarkup(value.key);
      const isText =
        typeof value === 'string' || typeof value === 'number' || value instanceof StyledText;
      return isText ? closeMarkup(String(value)) : whole;
    });
    return { ...node, text };
  }
}
