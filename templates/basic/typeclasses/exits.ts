import { DefaultExit } from 'mudlark';

/** A way from one room to another. Try overriding `atFailedTraverse`. */
export class Exit extends DefaultExit {}
