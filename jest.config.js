export default {
  roots: ['packages', 'test'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }],
  },
  moduleNameMapper: {
    '^#core/host$': '<rootDir>/packages/core/src/host.ts',
    '^#(text|protocol|core|unix-command|evmenu|commands|server|portal|testing|cli)$':
      '<rootDir>/packages/$1/src/index.ts',
    '^mudlark$': '<rootDir>/packages/core/src/index.ts',
    '^mudlark/([a-z-]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // Only a bound on a hang: tests wait for conditions, and start real processes on slow machines.
  testTimeout: 60_000,
};
