export { compileRegex, type Regex, RegexError, type RegexOptions } from './regex.js';
export { matchWildcard, type Range, type WildcardOptions } from './wildcard.js';
