export { defaultGame, extendGame, loadGame, type PluginModule } from './load-game.js';
export { DEFAULT_CAPABILITIES, loadConfig, resolveConfig } from '#protocol';
