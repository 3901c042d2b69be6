import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import jest from 'eslint-plugin-jest';
import globals from 'globals';
import ts from 'typescript-eslint';

// Imports point one way. Each package may import only these others.
const MAY_IMPORT = {
  text: [],
  alisp: [],
  muxify: [],
  protocol: ['text'],
  core: ['protocol', 'text'],
  'unix-command': ['core'],
  evmenu: ['core'],
  commands: ['core', 'unix-command', 'evmenu', 'text'],
  frontierspace: ['core', 'unix-command', 'evmenu', 'alisp'],
  softcode: ['core'],
  portal: ['protocol', 'text'],
  web: ['muxify', 'muxify/host', 'protocol', 'text'],
  server: ['core', 'core/host', 'commands', 'commands/host', 'evmenu', 'protocol'],
  testing: ['server', 'core', 'core/host'],
  cli: ['alisp', 'core', 'core/host', 'muxify', 'protocol', 'server', 'text'],
};

const importDirection = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(#(?!(${allowed.join('|')})$)|@mudlark/|mudlark($|/)|\\.\\./.*\\b(src|dist)/)`,
            message: `${name} may import only: ${allowed.map((each) => `#${each}`).join(', ') || 'nothing of ours'}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/', 'demo/', 'coverage/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // A hook's default does nothing with its arguments, but must still name them.
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // What `initParser` returns is inferred, since that is how a command's `opts` get their type.
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true, allowedNames: ['initParser'] },
      ],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  importDirection,
  { files: ['packages/frontierspace/web/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['{packages,test}/**/*.test.ts'],
    extends: [jest.configs['flat/recommended']],
    rules: {
      'jest/no-disabled-tests': 'error',
      'jest/expect-expect': [
        'error',
        { assertFunctionNames: ['expect', 'expect*', 'fc.assert', '**.sees', '**.ask'] },
      ],
    },
  },
);
