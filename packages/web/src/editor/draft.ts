// A tab keeps its own draft, so that two editors do not swap code at a refresh. A new tab starts
// from whichever was changed last.
import { Stored } from '../page/stored.js';

const own = new Stored<string>('draft');
const latest = new Stored<string>('draft', 'localStorage');

const EXAMPLE = `// :dice: will stand for this.
def dice { me }

/* Commands start at the margin.
   Indented lines continue. */
&f.roll :dice:=
  [setq(0, add(1, rand(6)))]
  [if(
    eq(%q0, 6),
    A six!, // the best there is
    You roll %q0.
  )]

think u(:dice:/f.roll)
`;

export function loadDraft(): string {
  return own.get() ?? latest.get() ?? EXAMPLE;
}

/** False if the browser had no room for it. */
export function keepDraft(text: string): boolean {
  own.set(text);
  latest.set(text);
  return own.get() === text;
}
