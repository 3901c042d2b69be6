import { DefaultObject } from 'mudlark';

/** What `create` makes. For a subclass of your own, type `create lamp:Lamp`. */
export class Thing extends DefaultObject {}
