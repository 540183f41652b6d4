// The keys of `.bean-review.yml`. The JSON Schema for editors is generated from this validator.

import * as v from 'valibot'
import { BOOT_VERSION, FAIL_ON, RULE_LEVELS } from '../analysis/settings.js'
import { TIERS } from '../fixes/remedy.js'
import { REPORT_MODES } from '../review/reviewed-change.js'
import { RULES } from '../rules/index.js'

export const RULE_IDS = RULES.map(({ id }) => id)

export const CHECK_NAME = /^[^\r\n]{1,200}$/

const PAIR = `(${RULE_IDS.join('|')})[ \\t]*=[ \\t]*(${RULE_LEVELS.join('|')})`
const Pairs = v.pipe(v.string(), v.regex(new RegExp(`^[\\s,]*(${PAIR}([\\s,]+|$))*$`)))

interface Key {
  readonly schema: v.GenericSchema
  readonly description: string
  /** Completes "must be". */
  readonly expected: string
  /** Every valid value, where there are few. */
  readonly choices?: readonly string[]
}

function choice(description: string, choices: readonly string[]): Key {
  const expected = `one of ${choices.join(', ')}`
  return { schema: v.picklist(choices), description, expected, choices }
}

function flag(description: string): Key {
  const choices = ['true', 'false']
  const schema = v.union([v.boolean(), v.picklist(choices)])
  return { schema, description, expected: 'true or false', choices }
}

function globs(description: string): Key {
  const schema = v.union([v.string(), v.array(v.string())])
  return { schema, description, expected: 'a list of globs, or globs that commas separate' }
}

export const KEYS = {
  include: globs('Globs of the files to report on, from the root of the repository.'),
  exclude: globs('Globs of the files not to report on. They still serve as evidence.'),
  rules: {
    schema: v.union([
      v.strictObject(
        Object.fromEntries(RULE_IDS.map((id) => [id, v.optional(v.picklist(RULE_LEVELS))]))
      ),
      v.array(Pairs),
      Pairs
    ]),
    description: 'The levels of rules, as a map or as id=level pairs.',
    expected: 'a map from rule ids to levels, or id=level pairs'
  },
  'spring-boot': {
    schema: v.union([
      v.pipe(v.string(), v.regex(BOOT_VERSION)),
      // An editor takes an unquoted 3.5 for a number. The reader keeps its text instead.
      v.pipe(
        v.number(),
        v.check((value) => !Number.isInteger(value))
      )
    ]),
    description: 'The version of Spring Boot for modules whose build does not settle it.',
    expected: 'a version such as 3.5 or 3.5.5'
  },
  report: choice('Which findings in the changed files are reported.', REPORT_MODES),
  suggestions: choice('The least sure fixes that a review suggests.', TIERS),
  'fail-on': choice('The lowest level of a finding that fails the run.', FAIL_ON),
  'fail-on-partial': flag('Whether a run fails when something could not be analysed.'),
  'max-comments': {
    schema: v.union([
      v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(999_999)),
      v.pipe(v.string(), v.regex(/^\d{1,6}$/))
    ]),
    description: 'The most review comments to have on a pull request.',
    expected: 'a whole number, 0 or more'
  },
  'fix-branch': flag("Whether fixes outside the diff go on a branch of the Action's own."),
  'resolve-threads': flag('Whether a thread with replies is resolved once its finding is fixed.'),
  'check-name': {
    schema: v.pipe(v.string(), v.regex(CHECK_NAME)),
    description: 'The name of the check run.',
    expected: 'one line of at most 200 characters'
  }
} as const satisfies Record<string, Key>

export type KeyName = keyof typeof KEYS

export function keyNamed(name: string): Key | undefined {
  return Object.hasOwn(KEYS, name) ? KEYS[name as KeyName] : undefined
}

/** The whole file. An empty one, and a key without a value, set nothing. */
export const SettingsFile = v.nullable(
  v.strictObject(
    Object.fromEntries(
      Object.entries(KEYS).map(([name, { schema, description }]) => [
        name,
        v.optional(v.pipe(v.nullable(schema), v.description(description)))
      ])
    )
  )
)
