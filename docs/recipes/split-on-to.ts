import { defineGame, parseMuxArguments } from 'mudlark';

export default defineGame({
  argumentParser: (rawArgs, separators) => parseMuxArguments(rawArgs, [...separators, ' to ']),
});
