import { DefaultAccount } from 'mudlark';

/** A player's login. Try overriding `atFirstLogin`. */
export class Account extends DefaultAccount {}
