// `mudlark/frontierspace`: ships that players fly, and program in ALisp. Whatever is exported here
// keeps working in every later release, and each class's name is also its name in the database.
export { frontierspace } from './plugin.js';
export type { FrontierSpaceOptions } from './world/options.js';
export type {
  Commodity,
  ComponentKind,
  ComponentType,
  HullClass,
  MountPoint,
} from './catalog/catalog.js';
export {
  Planet,
  Ship,
  type SpaceAttributes,
  SpaceObject,
  Station,
} from './objects/space-object.js';
export {
  type ComputerAttributes,
  type ConsoleAttributes,
  ShipComputer,
  ShipConsole,
  ShipRoom,
} from './objects/fixtures.js';
export { ConsoleCmdSet } from './console/console-cmdset.js';
export { EngineeringMenu } from './console/engineering-menu.js';
export { ProgramEditor } from './computers/program-editor.js';
export { SpaceScript } from './world/space-script.js';
