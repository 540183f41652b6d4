import { enclosingTypes, isInterface, packageOf } from '../../java/declarations.js'
import type { CompilationUnit, Import, Scope, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { partsOf, sameErasure } from '../../java/resolve/subtyping.js'
import { type ResolvedType, typeNamed } from '../../java/resolve/types.js'
import { cached } from '../../support/collections.js'
import { mentions } from '../../workspace/word-search.js'
import type { FixEdit } from '../fix.js'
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
export class Speller {
  private readonly needed = new Set<string>()

  constructor(
    private readonly program: Program,
    private readonly unit: CompilationUnit,
    private readonly mayImport: boolean
  ) {}

  type(type: TypeReference, scope: Scope): string {
    const inner = type.arguments.map((argument) => this.type(argument, scope)).join(', ')
    if (type.name === '?') return type.bound ? `? ${type.bound} ${inner}` : '?'
    const name = meansTheSame(this.program, type, scope)
      ? type.name
      : this.name(this.program.types.resolve(type).names[0] ?? type.name, scope)
    return name + (inner && `<${inner}>`) + '[]'.repeat(type.dimensions)
  }

  name(qualifiedName: string, scope: Scope): string {
    const simple = simpleName(qualifiedName)
    const current = this.program.types.resolveName(simple, scope, -1)
    const isInUse = usesName(this.unit, simple)
    // With two wildcard imports of libraries, a name that the file does not use may be ambiguous.
    const isClear = isInUse || current.names.length <= 2
    if (isClear && sameErasure(current, typeNamed(qualifiedName))) return simple
    const claimed = cached(claims, this.unit, () => new Map<string, string>())
    const isFree =
      !isInUse && !current.declaration && (claimed.get(simple) ?? qualifiedName) === qualifiedName
    if (!this.mayImport || !isFree || !importEdit(this.unit, qualifiedName)) return qualifiedName
    claimed.set(simple, qualifiedName)
    this.needed.add(qualifiedName)
    return simple
  }

  importEdits(): FixEdit[] {
    return [...this.needed].flatMap((name) => importEdit(this.unit, name) ?? [])
  }
}

const usedNames = new WeakMap<CompilationUnit, Map<string, boolean>>()

/** Whether the name stands unqualified in the code or an import, where a new import would clash. */
function usesName(unit: CompilationUnit, name: string): boolean {
  const known = cached(usedNames, unit, () => new Map<string, boolean>())
  return cached(known, name, () => {
    if (unit.imports.some((each) => !each.isWildcard && simpleName(each.name) === name)) return true
    const gaps = [...unit.comments, { start: unit.file.text.length, end: 0 }]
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

function isAccessible({ types }: Program, type: ResolvedType, { unit }: Scope): boolean {
  return enclosingTypes(types.declarationOf(type)).every((each) => {
    if (each.scope.unit === unit || each.modifiers.has('public')) return true
    if (isInterface(each.scope.owner)) return true
    return !each.modifiers.has('private') && packageOf(each) === unit.packageName
  })
}

/** Puts the import in alphabetical order, within the group that holds its nearest relatives. */
function importEdit({ file, imports }: CompilationUnit, name: string): FixEdit | undefined {
  const plain = imports.filter((each) => !each.isStatic)
  const kinship = (other: Import): number =>
    other.name.split('.').findIndex((part, index) => part !== name.split('.')[index]) >>> 0
  const closest = Math.max(...plain.map(kinship))
  const relatives = plain.filter((each) => kinship(each) === closest)
  const before = relatives.findLast((each) => each.name < name)
  const anchor = before ?? relatives[0]
  if (!anchor || !startsLine(file, anchor.start)) return undefined
  if (before && !endsLine(file, anchor.end)) return undefined
  const offset = before ? nextLineStart(file, anchor.end) : lineAround(file, anchor.start).start
  const line = `${indentAt(file, anchor.start)}import ${name};${newlineAt(file, anchor.start)}`
  return { ...insertAt(offset, line), role: 'import' }
}
