// A newcomer at a terminal, doing all that docs/tutorial.md says.
import { eventually } from '../support/eventually.js';
import type { RealGame } from '../support/game.js';
import type { Telnet } from '../support/telnet.js';
import { type Exchange, flatten, tutorialSteps } from '../support/tutorial.js';

/** `init` makes the game. Gives it running, with what each launcher command printed last. */
export async function followTutorial(init: (name: string) => Promise<RealGame>) {
  const printed: Record<string, string> = {};
  let game!: RealGame;
  let admin!: Telnet;
  let mend: (() => void) | undefined;

  for (const step of tutorialSteps()) {
    if (step.type === 'write') game.write(step.file, step.text);
    else if (step.type === 'break') {
      const sound = game.read(step.file);
      game.write(step.file, sound.replace(step.from, step.to));
      mend = () => game.write(step.file, sound);
    } else if (step.type === 'play') {
      for (const exchange of step.exchanges) await play(admin, exchange);
      mend?.();
      mend = undefined;
    } else {
      const [program, verb, ...args] = step.words;
      if (program === 'cd') continue;
      if (program !== 'mudlark') throw new Error(`The tutorial runs ${program}.`);
      if (verb === 'init') game = await init(args[0]);
      else if (verb === 'start') {
        await game.start(...args);
        admin = await game.login();
        await drain(admin);
      } else printed[verb] = await game.mudlark(verb, ...args).succeeds();
    }
  }
  return { game, printed };
}

async function play(player: Telnet, { line, reply }: Exchange): Promise<void> {
  const outcome = line === 'reload' ? /Reloaded\.|The reload failed/ : /\n/;
  await player.ask(line, outcome);
  await eventually(() =>
    expect([line, flatten(player.text)]).toEqual([line, expect.stringMatching(reply)]),
  );
  // The page leaves the ends of some replies out, and they must not run into the next one.
  if (reply.source.endsWith('.*$')) await drain(player);
}

/** Lines are answered in order, so once this one is, all that came before it has arrived. */
async function drain(player: Telnet): Promise<void> {
  await player.ask('end-of-reply', /"end-of-reply".*\n/);
}
