// Stored programs are source text on a computer. The game's own show through until one is edited.
import { Refusal } from '#core';
import type { ShipComputer } from '../objects/fixtures.js';
import { setupOf } from '../world/options.js';

const MAX_PROGRAMS = 20;
const MAX_PROGRAM_LENGTH = 16_000;

export function programsOn(computer: ShipComputer): Map<string, string> {
  return new Map([...setupOf(computer.game).programs, ...computer.db.programs]);
}

export function checkProgramName(name: string): string {
  if (/^[\w-]{1,30}$/.test(name)) return name.toLowerCase();
  throw new Refusal("A program's name has from 1 to 30 letters, digits and dashes.");
}

export function saveProgram(computer: ShipComputer, name: string, source: string): void {
  const { programs } = computer.db;
  if (source.length > MAX_PROGRAM_LENGTH) {
    throw new Refusal(`A program has at most ${MAX_PROGRAM_LENGTH} characters. Split it in two.`);
  }
  if (!programs.has(name) && programs.size >= MAX_PROGRAMS) {
    throw new Refusal(`A computer holds at most ${MAX_PROGRAMS} programs.`);
  }
  programs.set(name, source);
}
