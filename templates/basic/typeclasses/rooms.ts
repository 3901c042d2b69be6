import { DefaultRoom } from 'mudlark';

/** What `dig` makes. Try overriding `getDisplayFooter`. */
export class Room extends DefaultRoom {}
