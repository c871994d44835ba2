import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { cycles } from './scripts/lib/cycle-rule.mjs';
import { layers } from './scripts/lib/layer-rule.mjs';

const PAGE_GLOBALS =
  `document window globalThis self parent top customElements history location sessionStorage
  addEventListener setTimeout clearTimeout setInterval requestAnimationFrame cancelAnimationFrame innerWidth innerHeight
  getSelection`.split(/\s+/);

export default typescript.config(
  { ignores: ['**/dist', 'coverage', '.releases', '**/.nuxt', '**/.output'] },
  // Nuxt imports these by itself.
  {
    files: ['examples/nuxt/**'],
    languageOptions: {
      globals: { useState: false, useHeader: false, useBridge: false, definePageMeta: false },
    },
  },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      // An interface that only extends is how a module is augmented.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      'vue/multi-word-component-names': 'off',
    },
  },
  {
    files: ['{src,elements}/**/*.{ts,vue}'],
    plugins: { bridge: { rules: { layers, cycles } } },
    rules: {
      'bridge/layers': 'error',
      'bridge/cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{src,elements}/**/*.{ts,vue}'],
    ignores: ['src/common/page.ts', 'src/testing/real-time.ts', 'src/{build,server}/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...PAGE_GLOBALS.map((name) => ({
          name,
          message: 'In a sandbox this is not the page; use src/common/page.ts.',
        })),
      ],
    },
  },
  { files: ['src/plugin/react.ts'], rules: { '@typescript-eslint/no-namespace': 'off' } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['test/package/projects/**'],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['{test,examples}/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      // Chai asserts by property, and a custom element's children take the native `slot`.
      '@typescript-eslint/no-unused-expressions': 'off',
      'vue/no-deprecated-slot-attribute': 'off',
      '@typescript-eslint/no-this-alias': 'off',
    },
  },
);
