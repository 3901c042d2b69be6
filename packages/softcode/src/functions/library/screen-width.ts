import type { DefaultObject } from '#core';
import type { Call } from '../call.js';

export function screenWidth(_call: Call, _player: DefaultObject): number {
  return 80;
}
