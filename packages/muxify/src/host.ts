// What the browser's editor needs besides the public API. It may change in any release.
export { commentAt } from './comments.js';
export { LIMITS } from './problems.js';
