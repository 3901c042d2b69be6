// `mudlark/cli`: the launcher, for projects that ship one of their own.
export { BASIC_TEMPLATE, Launcher } from './launcher.js';
