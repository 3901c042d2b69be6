export { type Capabilities, DEFAULT_CAPABILITIES } from './capabilities.js';
export { ChildApp, obey, type Orders, type StartReason } from './child-app.js';
export { type Config, type GameConfig, resolveConfig } from './config.js';
export { describeGameError, enableTypeScript, importGameFile, loadConfig } from './game-files.js';
export { type Address, type App, GameFolder, isAlive } from './game-folder.js';
export { listenForLinks, NoAnswerError, openLink } from './handshake.js';
export type { Link } from './link.js';
export { type Log, type LogMethod, openLog } from './log.js';
export type {
  ConnectionInfo,
  WireText,
  ConnectionState,
  Farewell,
  Input,
  PortalMessage,
  Requests,
  ServerMessage,
} from './messages.js';
export { answerRequest, request } from './requests.js';
export { codeOf, messageOf, SetupError, UnavailableError } from './setup-error.js';
export { endProcess, stopApp } from './stop-app.js';
export { VERSION } from './version.js';
export { networkOf } from './network.js';
export { type ClientPackages, type GamePackages, isPackageName, type Json } from './packages.js';
export type {
  BrowserEvents,
  PortalEvents,
  PublicHelp,
  Site,
  WebHandshake,
  WebInput,
  WebUpdate,
  WebWelcome,
} from './web.js';
