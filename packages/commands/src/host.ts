// What the server needs of this package. Games never import this.
export { AttributeEditor } from './building/desc.js';
export { defaultsPlugin } from './defaults-plugin.js';
export { FileError } from './files/game-files.js';
export { HelpEditor } from './help/sethelp.js';
export { exportWorld } from './world/export.js';
export { runWorld } from './world/run-world.js';
export { articlesFor } from './help/articles.js';
