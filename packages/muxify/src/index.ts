// A game takes softcode one command to a line, which nobody can read. Muxify lets it be written
// over many lines, with comments and names, and folds it up for the game:
//
//   def roller { #36 }
//   &f.double :roller:=              →   &f.double #36=mul(%0, 2)
//     // twice the argument
//     mul(%0, 2)
//
// It runs in a browser as well as in Node.
export { explode, isMinified } from './explode.js';
export { type Minified, minify } from './minify.js';
export { MuxifyError, type MuxifyWarning } from './problems.js';
