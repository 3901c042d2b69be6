import { DefaultCharacter } from 'mudlark';

/** Someone that a player plays. Declare attributes, such as health, in `defaults`. */
export class Character extends DefaultCharacter {}
