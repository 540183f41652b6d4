import { enclosingTypes, isInterface, packageOf } from '../../java/declarations.js'
import type { CompilationUnit, Import, Scope, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { partsOf, sameErasure } from '../../java/resolve/subtyping.js'
import { type ResolvedType, typeNamed } from '../../java/resolve/types.js'
import { hasAsciiEscapes, lex, type Lexeme } from '../../java/syntax/lexer.js'
import { simpleName, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { isWritten } from '../../java/synthetic.js'
import { cached, groupBy } from '../../support/collections.js'
import type { Span } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { applyEdits, type Edit, type FixEdit } from '../fix.js'
import {
  endsLine,
  indentAt,
  insertAt,
  lineAround,
  newlineAt,
  nextLineStart,
  startsLine
} from './layout.js'

/** The simple names that the fixes of each file import, so that no two claim one name. */
const claims = new WeakMap<CompilationUnit, Map<string, string>>()

/** Whether code in `scope` can write a type that is written elsewhere. */
export function canSpell(program: Program, type: TypeReference, scope: Scope): boolean {
  return partsOf(type).every((part) => {
    const meant = program.types.resolve(part)
    if (meant.kind === 'primitive') return true
    const isNameKnown = meant.names.length === 1 || meansTheSame(program, part, scope)
    return meant.kind === 'class' && isNameKnown && isAccessible(program, meant, scope)
  })
}

/** Writes type names for one fix, and collects the imports that they need. */
export class ImportManager {
  private readonly needed = new Set<string>()

  constructor(
    private readonly program: Program,
    private readonly unit: CompilationUnit,
    private readonly mayImport: boolean
  ) {}

  type(type: TypeReference, scope: Scope): string {
    const inner = type.arguments.map((argument) => this.type(argument, scope)).join(', ')
    if (type.name === '?') return type.bound ? `? ${type.bound} ${inner}` : '?'
    const name =
      (isWritten(type) || !type.name.includes('.')) && meansTheSame(this.program, type, scope)
        ? type.name
        : this.name(this.program.types.resolve(type).names[0] ?? type.name, scope)
    return name + (inner && `<${inner}>`) + '[]'.repeat(type.dimensions)
  }

  name(qualifiedName: string, scope: Scope): string {
    const simple = simpleName(qualifiedName)
    const current = this.program.types.resolveName(simple, scope, -1)
    const isInUse = usesName(this.unit, simple)
    // With two wildcard imports of libraries, a name that the file does not use may be ambiguous.
    // Which packages a module exports is not known for sure either.
    const isClear =
      isInUse || (current.names.length <= 2 && sketchOf(this.unit.file).modules.length === 0)
    if (isClear && sameErasure(current, typeNamed(qualifiedName))) return simple
    const claimed = cached(claims, this.unit, () => new Map<string, string>())
    const isFree =
      !isInUse && !current.declaration && (claimed.get(simple) ?? qualifiedName) === qualifiedName
    if (!this.mayImport || !isFree || !this.canImport(qualifiedName)) return qualifiedName
    claimed.set(simple, qualifiedName)
    this.needed.add(qualifiedName)
    return simple
  }

  importEdits(): FixEdit[] {
    return [...this.needed].flatMap((name) => importEdits(this.unit, name))
  }

  private canImport(name: string): boolean {
    const [first = '', ...rest] = name.split('.')
    const isInDefaultPackage =
      rest.length === 0 || this.program.types.locator.pathsOf('', first).length > 0
    if (isInDefaultPackage || /^java\.lang\.[^.]+$/.test(name)) return false
    return importEdits(this.unit, name).length > 0
  }
}

const usedNames = new WeakMap<CompilationUnit, Map<string, boolean>>()

/** Whether the name stands unqualified in the code or an import, where a new import would clash. */
function usesName(unit: CompilationUnit, name: string): boolean {
  const known = cached(usedNames, unit, () => new Map<string, boolean>())
  return cached(known, name, () => {
    if (unit.imports.some((each) => !each.isWildcard && simpleName(each.name) === name)) return true
    const gaps = [...unit.comments(), { start: unit.file.text.length, end: 0 }]
    return gaps.some(({ start }, index) => {
      const code = unit.file.text.slice(gaps[index - 1]?.end ?? 0, start)
      return mentions(code.replaceAll(`.${name}`, ''), name)
    })
  })
}

function meansTheSame({ types }: Program, type: TypeReference, scope: Scope): boolean {
  const there = types.resolve(type)
  const here = { ...types.resolveName(type.name, scope, -1), dimensions: type.dimensions }
  // Where wildcard imports leave a name open, each of them has to be in force here too.
  const possible = there.names.length > 1 ? there.names.slice(0, -1) : there.names
  return sameErasure(here, there) && possible.every((name) => here.names.includes(name))
}

function isAccessible({ types }: Program, type: ResolvedType, { unit, owner }: Scope): boolean {
  const inherited = enclosingTypes(owner).flatMap((each) => types.ancestryOf(each).seen)
  return enclosingTypes(types.declarationOf(type)).every((each) => {
    if (each.scope.unit === unit || each.modifiers.has('public')) return true
    if (isInterface(each.scope.owner)) return true
    if (each.modifiers.has('protected') && inherited.some((it) => it === each.scope.owner)) {
      return true
    }
    return !each.modifiers.has('private') && packageOf(each) === unit.packageName
  })
}

/** Puts the import in alphabetical order, within the group that holds its nearest relatives. */
function importEdits(unit: CompilationUnit, name: string): FixEdit[] {
  const { file, imports } = unit
  const plain = imports.filter((each) => !each.isStatic)
  if (plain.length === 0) return firstImport(unit, name)
  const kinship = (other: Import): number =>
    other.name.split('.').findIndex((part, index) => part !== name.split('.')[index]) >>> 0
  const closest = Math.max(...plain.map(kinship))
  const relatives = plain.filter((each) => kinship(each) === closest)
  const before = relatives.findLast((each) => each.name < name)
  const anchor = before ?? relatives[0]
  if (!anchor || !startsLine(file, anchor.start)) return []
  if (before && !endsLine(file, anchor.end)) return []
  const offset = before ? nextLineStart(file, anchor.end) : lineAround(file, anchor.start).start
  const line = `${indentAt(file, anchor.start)}import ${name};${newlineAt(file, anchor.start)}`
  return [{ ...insertAt(offset, line), role: 'import' }]
}

/** Opens a group. Its blank line is an edit of its own, which all imports of the group share. */
function firstImport({ file, imports, packageName }: CompilationUnit, name: string): FixEdit[] {
  const above =
    imports.at(-1) ?? (packageName ? lex(file.text).find(({ text }) => text === ';') : undefined)
  if (above && !endsLine(file, above.end)) return []
  const offset = above ? nextLineStart(file, above.end) : 0
  const newline = newlineAt(file, offset)
  const lines = [...(above ? [newline] : []), `import ${name};${newline}`]
  return lines.map((line) => ({ ...insertAt(offset, line), role: 'import' }))
}

const usesByUnit = new WeakMap<CompilationUnit, Map<string, Lexeme[]>>()

/** Removes the single imports whose last use the edits take away. */
export function unusedImportEdits(unit: CompilationUnit, edits: readonly Edit[]): FixEdit[] {
  const { file, imports } = unit
  const start = imports.at(-1)?.end ?? 0
  const inCode = edits.filter((edit) => edit.start >= start && !edit.text.startsWith('import '))
  const before = cached(usesByUnit, unit, () => usesIn(file.text.slice(start)))
  const taken = groupBy(
    inCode.flatMap((edit) => lex(file.slice(edit).replace(/[/"']/g, ' '))),
    ({ text }) => text
  )
  // Few edits can have taken every use of a name, and only those are worth a second scan.
  const doubtful = imports.filter(({ name, isWildcard }) => {
    const uses = before.get(simpleName(name))
    return !isWildcard && uses && uses.length <= (taken.get(simpleName(name))?.length ?? 0)
  })
  if (doubtful.length === 0 || hasAsciiEscapes(file.text)) return []
  const after = usesIn(applyEdits(file.text, inCode).slice(start))
  const unused = doubtful.filter(({ name }) => !after.has(simpleName(name)))
  const removals = unused.map((each): Span => {
    if (!startsLine(file, each.start) || !endsLine(file, each.end)) return each
    return { start: lineAround(file, each.start).start, end: nextLineStart(file, each.end) }
  })
  const gaps = removals.flatMap(({ end }): Span[] => {
    const first = removals.reduceRight((at, each) => (each.end === at ? each.start : at), end)
    const isRefilled = edits.some((edit) => edit.text && first <= edit.start && edit.start <= end)
    const isWholeGroup = [first - 1, end].every(
      (offset) => offset < 0 || file.slice(lineAround(file, offset)).trim() === ''
    )
    return isWholeGroup && !isRefilled ? [{ start: end, end: nextLineStart(file, end) }] : []
  })
  return [...removals, ...gaps].map(({ start, end }) => ({ start, end, text: '', role: 'change' }))
}

const JAVADOC_REFERENCE = /@(?:link|linkplain|see|throws|exception|value)[\s*]+[^\s(}]*(\([^)]*)?/g

/** The words that an import could give a meaning: those not after a dot, in code or Javadoc tags. */
function usesIn(text: string): Map<string, Lexeme[]> {
  const lexemes = lex(text)
  const inJavadoc = lexemes
    .filter((each) => each.text.startsWith('/**'))
    .flatMap((comment) => comment.text.match(JAVADOC_REFERENCE) ?? [])
    .flatMap((reference) => lex(reference))
  const all = [...lexemes.filter((each) => each.kind !== 'comment'), ...inJavadoc]
  const words = all.filter((each, index) => each.kind === 'word' && all[index - 1]?.text !== '.')
  return groupBy(words, (each) => each.text)
}
