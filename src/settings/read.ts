import { closest } from 'fastest-levenshtein'
import * as v from 'valibot'
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Pair,
  parseDocument,
  visit
} from 'yaml'
import { RULE_LEVELS, rulePairsIn, UsageError } from '../analysis/settings.js'
import { SourceFile } from '../workspace/source-file.js'
import { keyNamed, KEYS, RULE_IDS } from './keys.js'
import { MAX_SETTINGS_BYTES, SETTINGS_FILE, settingsTooLarge, type Stated } from './stated.js'

/** Enough to reuse a list. Aliases of aliases grow by powers. */
const MAX_ALIASES = 10
const MAX_QUOTED_LENGTH = 60
/** These concern one step of one workflow. */
const INPUTS_ONLY = ['github-token', 'dry-run', 'sarif-file']
const QUOTE_IT = 'Put a glob that starts with *, ! or { in quotes.'

/** Throws a `UsageError` with the line of the first mistake. */
export function readSettings(bytes: Buffer): Stated {
  if (bytes.length > MAX_SETTINGS_BYTES) throw settingsTooLarge()
  const file = SourceFile.decode(SETTINGS_FILE, bytes)
  if (!(file instanceof SourceFile)) throw new UsageError(`${SETTINGS_FILE}: ${file.reason}.`)
  return new Reader(file.text).read()
}

class Reader {
  private readonly lines = new LineCounter()
  private readonly document: Document

  constructor(private readonly text: string) {
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false })
  }

  read(): Stated {
    this.checkSyntax()
    const { contents } = this.document
    if (contents === null || (isScalar(contents) && contents.value === null)) return {}
    if (!isMap(contents)) throw this.mistake(contents, 'It must have one `key: value` to a line.')
    return Object.fromEntries(contents.items.flatMap((pair) => this.entryOf(pair)))
  }

  private checkSyntax(): void {
    const [problem] = [...this.document.errors, ...this.document.warnings]
    if (problem) {
      const [offset] = problem.pos
      const line = this.text.slice(this.text.lastIndexOf('\n', offset) + 1).split('\n', 1)[0] ?? ''
      const hint = /(:|-|,|\[)\s*[*!{]/.test(line) ? ` ${QUOTE_IT}` : ''
      const cause =
        problem.code === 'MULTIPLE_DOCS'
          ? 'a second document starts here'
          : problem.message.slice(0, 2 * MAX_QUOTED_LENGTH)
      throw this.mistakeAt(offset, `This is not valid YAML: ${cause}.${hint}`)
    }
    let aliases = 0
    visit(this.document, {
      Alias: (_, node) => {
        if (++aliases > MAX_ALIASES) {
          throw this.mistake(node, `It has more than ${MAX_ALIASES} aliases.`)
        }
        if (!node.resolve(this.document)) {
          throw this.mistake(
            node,
            `YAML takes ${quoted(`*${node.source}`)} for an alias. ${QUOTE_IT}`
          )
        }
      },
      // As a number, the version 3.10 would be 3.1.
      Scalar: (_, node) => {
        if (typeof node.value === 'number' && node.source?.includes('.')) node.value = node.source
      }
    })
  }

  private entryOf({ key, value: node }: Pair): [string, string][] {
    const name = textOf(key)
    const known = keyNamed(name)
    if (!known) {
      const advice = INPUTS_ONLY.includes(name)
        ? 'It is an input, so give it to the step.'
        : nearest(name, Object.keys(KEYS))
      throw this.mistake(key, `${quoted(name)} is not a key. ${advice}`)
    }
    const value = this.valueOf(node)
    if (value === null) return []
    if (v.is(known.schema, value)) return [[name, asInput(value)]]
    if (name === 'rules') this.checkRules(node)
    const advice = known.choices && isScalar(node) ? ` ${nearest(textOf(node), known.choices)}` : ''
    const given = isScalar(node) ? `, not ${quoted(textOf(node))}` : ''
    const item =
      isSeq(node) &&
      known.schema !== KEYS.rules.schema &&
      node.items.find((each) => !isScalar(each) || typeof each.value !== 'string')
    const culprit = item || node
    const isTakenForNumber =
      isScalar(culprit) && typeof culprit.value === 'number' && (item || v.is(known.schema, 'text'))
    const hint = isTakenForNumber
      ? ' Put the number in quotes.'
      : isMap(item) && item.flow
        ? ` ${QUOTE_IT}`
        : ''
    throw this.mistake(culprit, `${name} must be ${known.expected}${given}.${advice}${hint}`)
  }

  private valueOf(node: unknown): unknown {
    try {
      return isNode(node) ? node.toJS(this.document, { maxAliasCount: MAX_ALIASES }) : null
    } catch {
      throw this.mistake(node, 'Its aliases or its nesting go too far.')
    }
  }

  /** Throws for the first rule or level that is wrong. */
  private checkRules(node: unknown): void {
    const written = isMap(node)
      ? node.items.map(({ key, value }) => ({ at: key, id: textOf(key), level: textOf(value) }))
      : (isSeq(node) ? node.items : [node])
          .filter(isScalar)
          .flatMap((at) => rulePairsIn(textOf(at)).map(([id, level]) => ({ at, id, level })))
    for (const { at, id, level } of written) {
      const start = isNode(at) ? (at.range?.[0] ?? 0) : 0
      // A block of text has a pair on each of its lines.
      const offset = Math.max(start, this.text.indexOf(id, start))
      if (!RULE_IDS.includes(id)) {
        throw this.mistakeAt(offset, `${quoted(id)} is not a rule. ${nearest(id, RULE_IDS)}`)
      }
      if (!RULE_LEVELS.some((each) => each === level)) {
        const expected = `The level of ${id} must be one of ${RULE_LEVELS.join(', ')}`
        throw this.mistakeAt(
          offset,
          `${expected}, not ${quoted(level)}. ${nearest(level, RULE_LEVELS)}`
        )
      }
    }
  }

  private mistake(node: unknown, sentence: string): UsageError {
    return this.mistakeAt(isNode(node) ? (node.range?.[0] ?? 0) : 0, sentence)
  }

  private mistakeAt(offset: number, sentence: string): UsageError {
    return new UsageError(`${SETTINGS_FILE}, line ${this.lines.linePos(offset).line}: ${sentence}`)
  }
}

function textOf(node: unknown): string {
  return isScalar(node) ? (node.source ?? String(node.value)) : ''
}

function asInput(value: unknown): string {
  if (Array.isArray(value)) return value.join('\n')
  if (typeof value !== 'object' || value === null) return String(value)
  return Object.entries(value)
    .map((pair) => pair.join('='))
    .join('\n')
}

/** What YAML 1.1 took for a truth value, and what other tools call a level. */
const SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map([
  ['yes', ['true']],
  ['on', ['true']],
  ['no', ['false', 'off', 'never']],
  ['off', ['false', 'never']],
  ['false', ['off', 'never']],
  ['none', ['off', 'never']],
  ['warn', ['warning']],
  ['info', ['notice']],
  ['ignore', ['exclude', 'off']],
  ['paths', ['include']]
])

function nearest(given: string, valid: readonly string[]): string {
  const word = given.slice(0, MAX_QUOTED_LENGTH).toLowerCase()
  const meant = SYNONYMS.get(word)?.find((each) => valid.includes(each))
  return `Did you mean ${meant ?? closest(word, valid)}?`
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH))
}
