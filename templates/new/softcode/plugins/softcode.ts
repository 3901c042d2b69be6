// Turns on MUSH softcode: type "help softcode". Its options are in Mudlark's docs/softcode.md.
import { softcode } from 'mudlark/softcode';

export default softcode();
