// `mudlark/evmenu`: conversations with a player. Menus, a pager, a line editor, and a yes/no question.
export type { Dialog } from './dialog.js';
export { EvEditor } from './editor/ev-editor.js';
export { EvMenu } from './menu/ev-menu.js';
export type { Goto, MenuNode, MenuOption, MenuTarget, ShownOption } from './menu/node.js';
export { TemplateMenu } from './menu/template-menu.js';
export { EvMore } from './pager.js';
export { askYesNo } from './yes-no.js';
