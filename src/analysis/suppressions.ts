import { methodsOf } from '../java/declarations.js'
import { methodsMentioning } from '../java/mentions.js'
import type { CompilationUnit, Declaration, Method } from '../java/model.js'
import type { Program } from '../java/program.js'
import { constantOf } from '../java/resolve/values.js'
import { RULES } from '../rules/index.js'
import type { Rule } from '../rules/rule.js'
import { elementsOf, writtenValue } from '../spring/annotations/merged.js'
import { lazy } from '../support/collections.js'
import { encloses, type Span } from '../workspace/source-file.js'

/** Tells whether a comment or `@SuppressWarnings` silences the rule at a place in the file. */
export function suppressionsIn(
  program: Program,
  unit: CompilationUnit,
  rule: Rule
): (span: Span) => boolean {
  const { file } = unit
  const aliases = rule.aliases ?? []
  const declarationsWith = (methods: readonly Method[]): Declaration[] => [
    ...unit.types.flatMap((type) => [type, ...type.fields, ...type.methods]),
    ...methods.flatMap(({ body }) => body.locals)
  ]
  const declarations = lazy(() => declarationsWith(methodsOf(unit)))
  const names = ['bean-review', `bean-review:${rule.id}`, ...aliases]
  const silenced = declarationsWith(methodsMentioning(unit, 'SuppressWarnings')).filter(
    ({ annotations }) =>
      annotations
        .filter(({ type }) => program.types.is(type, 'java.lang.SuppressWarnings'))
        .flatMap((annotation) => elementsOf(writtenValue(annotation, ['value'])))
        .some((value) => names.includes(String(constantOf(program.types, value, () => undefined))))
  )
  const lines = new Set<number>()
  for (const comment of unit.comments()) {
    const text = file.slice(comment)
    const isSonars = /\bNOSONAR\b/.test(text)
    const isIntellijs =
      /^\/\/\s*noinspection\s/.test(text) &&
      aliases.some((alias) => text.split(/[\s,]+/).includes(alias))
    const isOurs = namesRule(text, rule)
    const { line, endLine } = file.locate(comment)
    if (isSonars || isOurs) lines.add(line)
    const standsAlone = file.text.slice(file.lineSpan(line).start, comment.start).trim() === ''
    if (!standsAlone || !(isOurs || isIntellijs)) continue
    lines.add(endLine + 1)
    // Above a declaration's annotations, it stands for the line of the name too.
    const below = declarations().find((each) => file.lineAt(each.start) === endLine + 1)
    if (below) lines.add(file.lineAt(below.nameSpan.start))
    if (isIntellijs) for (const each of linesOfStatement(unit, endLine + 1)) lines.add(each)
  }
  return (span) => {
    const { line, endLine } = file.locate(span)
    return lines.has(line) || lines.has(endLine) || silenced.some((each) => encloses(each, span))
  }
}

/** After `bean-review:ignore` come rule ids, or else nothing or a remark, which means every rule. */
function namesRule(comment: string, rule: Rule): boolean {
  const rest = /\bbean-review:ignore(?![\w-])(.*)/.exec(comment)?.[1]
  if (rest === undefined) return false
  const named = rest.split(/[^\w-]+/).filter((word) => RULES.some(({ id }) => id === word))
  return named.length === 0 || named.includes(rule.id)
}

/** IntelliJ's comment covers the whole statement below it, which ends with its outermost call. */
function linesOfStatement({ file, types }: CompilationUnit, first: number): number[] {
  const ends = types
    .flatMap((type) => type.methods)
    .flatMap(({ body }) => [...body.calls, ...body.creations])
    .filter((each) => file.lineAt(each.start) === first)
    .map((each) => file.lineAt(each.end))
  return Array.from({ length: Math.max(first, ...ends) - first + 1 }, (_, index) => first + index)
}
