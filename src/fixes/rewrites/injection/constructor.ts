// A class that gets its beans through its constructor gets a new provider that way too.

import { constructorsOf, isAbstract, isPrivate, isVarargs } from '../../../java/declarations.js'
import { lombokAnnotation } from '../../../java/lombok/annotations.js'
import { lombokConfigFor } from '../../../java/lombok/config.js'
import type { Method, TypeDeclaration } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { variableOf } from '../../../java/resolve/values.js'
import { tokenize } from '../../../java/syntax/sketch/tokens.js'
import { hasAnnotation } from '../../../spring/annotations/merged.js'
import { classPathOf } from '../../../spring/beans/class-path.js'
import { CONFIGURATION_PROPERTIES } from '../../../spring/injection/container.js'
import { QUALIFIER } from '../../../spring/known/types.js'
import { isBeanXml } from '../../../workspace/file-kinds.js'
import type { Span } from '../../../workspace/source-file.js'
import { endsLine, startsLine } from '../../edits/layout.js'
import type { Injection } from '../../proof/subject.js'

export interface InjectingConstructor {
  readonly method: Method
  /** The new field is final if those beside it are. */
  readonly isFinal: boolean
  /** The last `this.pool = pool` that always runs. Absent where Lombok writes the constructor. */
  readonly lastAssignment?: Span
}

/** The sole constructor, if only Spring calls it and it can take a provider of the bean. */
export function constructorFor(
  program: Program,
  owner: TypeDeclaration,
  { selector }: Injection
): InjectingConstructor | undefined {
  const [method, other] = constructorsOf(owner)
  if (!method || other || method.parameters.length === 0 || isVarargs(method)) return undefined
  if (!isCalledOnlyForInjection(program, owner)) return undefined
  if (method.origin !== 'lombok') return writtenConstructor(program, method)

  const takesFinalFields = ['RequiredArgsConstructor', 'AllArgsConstructor'].some((name) =>
    lombokAnnotation(owner, name)
  )
  const config = lombokConfigFor(program.types.locator.workspace, owner.scope.unit.file.path)
  const copiesQualifier = config['lombok.copyableannotations']?.includes(QUALIFIER) === true
  // With `staticName`, it is private and a factory method has the same parameters.
  return takesFinalFields && !isPrivate(method) && (selector === 'type' || copiesQualifier)
    ? { method, isFinal: true }
    : undefined
}

/** A subclass, XML and the binder of properties all have their own idea of the parameters. */
function isCalledOnlyForInjection(program: Program, owner: TypeDeclaration): boolean {
  const { items, unreadable } = program.usages.subtypesOf(owner)
  return (
    items.length + unreadable.length === 0 &&
    !isAbstract(owner) &&
    !hasAnnotation(program, owner, CONFIGURATION_PROPERTIES) &&
    !classPathOf(program, owner.scope.unit.file)
      .resourcesMentioning(owner.name)
      .some(({ text }) => isBeanXml(text))
  )
}

/** Whether the statement stands directly in the body, after no `return`. */
function alwaysRuns({ owner, parameterList }: Method, { start }: Span): boolean {
  const { tokens } = tokenize(owner.scope.unit.file.text.slice(parameterList.end, start))
  const count = (sign: string): number => tokens.filter((each) => each === sign).length
  const isStatement = ['{', ';', '}'].includes(tokens.at(-1) ?? '')
  return isStatement && count('{') - count('}') === 1 && count('return') === 0
}

function writtenConstructor(program: Program, method: Method): InjectingConstructor | undefined {
  const { file } = method.owner.scope.unit
  const kept = method.body.assignments.flatMap(({ target, value }) => {
    const field = variableOf(program.types, target)
    if (field?.kind !== 'field' || !value) return []
    const span = { start: target.start, end: value.end }
    const isPlainStatement =
      startsLine(file, span.start) &&
      file.text[span.end] === ';' &&
      endsLine(file, span.end + 1) &&
      alwaysRuns(method, span)
    return isPlainStatement ? { field, span } : []
  })
  const last = kept.at(-1)
  return last && { method, isFinal: last.field.modifiers.has('final'), lastAssignment: last.span }
}
