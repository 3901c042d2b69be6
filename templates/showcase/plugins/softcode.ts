// Turns on MUSH softcode: type "help softcode". The knucklebones in world/dice.yaml are written in it.
import { softcode } from 'mudlark/softcode';

export default softcode();
