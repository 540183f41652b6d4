import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** Each folder of src/ and the folders that it may import. */
const ENGINE = ['workspace', 'fixes', 'rules', 'analysis']
const MAY_IMPORT = {
  support: [],
  workspace: [],
  libraries: ['workspace'],
  java: ['workspace', 'libraries'],
  spring: ['workspace', 'libraries', 'java'],
  fixes: ['workspace', 'libraries', 'java', 'spring'],
  rules: ['workspace', 'libraries', 'java', 'spring', 'fixes'],
  analysis: ['workspace', 'libraries', 'java', 'spring', 'fixes', 'rules'],
  review: ENGINE,
  report: ENGINE,
  settings: [...ENGINE, 'review'],
  github: [...ENGINE, 'review'],
  action: [...ENGINE, 'review', 'report', 'settings', 'github'],
  cli: [...ENGINE, 'review', 'report', 'settings']
}

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const others = Object.keys(MAY_IMPORT).filter(
    (name) => ![folder, 'support', ...allowed].includes(name)
  )
  const patterns = [{ regex: `^(\\.\\./)+(${others.join('|')})/`, message: 'Data flows one way.' }]
  if (folder !== 'java') patterns.push({ regex: '^java-parser', message: 'Only java/ parses.' })
  if (!['github', 'action'].includes(folder)) {
    patterns.push({ regex: '^@(actions|octokit)/', message: 'Only github/ and action/ use HTTP.' })
  }
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] }
  }
})

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line'], 'no-duplicate-imports': 'error' }
  },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-console': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true }
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }]
    }
  },
  layers
)
