import { GENERATIONS } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { note } from '../../support/blind-spots.js'
import { cached, reachable } from '../../support/collections.js'
import { SourceFile } from '../../workspace/source-file.js'
import { isPrivate } from '../declarations.js'
import { generationsAt, libraryType } from '../library/facts.js'
import { BOXES, JAVA_LANG } from '../library/jdk.js'
import type { CompilationUnit, Scope, TypeDeclaration, TypeReference } from '../model.js'
import type { Parse } from '../syntax/parser/load.js'
import { simpleName } from '../syntax/sketch/sketch.js'
import type { TypeLocator } from '../syntax/sketch/type-locator.js'
import { nearestPath } from '../source-sets.js'
import { exportedTypesNamed } from './module-imports.js'

/** What a type's name means, with type arguments erased. */
export interface ResolvedType {
  readonly kind: 'class' | 'primitive' | 'variable' | 'null'
  /** The qualified name; several where wildcard imports of libraries leave it open. */
  readonly names: readonly string[]
  readonly dimensions: number
  /** The file whose view of the repository picks among modules. */
  readonly from?: CompilationUnit
  readonly declaration?: TypeDeclaration
}

export interface Ancestry {
  /** The type itself, its superclasses from the nearest, then its interfaces. */
  readonly seen: readonly TypeDeclaration[]
  /** Supertypes whose source is not at hand. */
  readonly unseen: readonly TypeReference[]
  readonly unseenSuperclass?: TypeReference
}

export function typeNamed(name: string, kind: ResolvedType['kind'] = 'class'): ResolvedType {
  return { kind, names: [name], dimensions: 0 }
}

export function typeOfDeclaration(declaration: TypeDeclaration): ResolvedType {
  return { ...typeNamed(declaration.qualifiedName), declaration }
}

export function nameOf(type: ResolvedType): string {
  return simpleName(type.names[0] ?? '')
}

/** Resolves the names of types as javac does, from source and the facts about libraries. */
export class Types {
  private readonly resolved = new Map<TypeReference, ResolvedType>()
  private readonly declarations = new Map<ResolvedType, TypeDeclaration | undefined>()
  private readonly ancestries = new Map<TypeDeclaration, Ancestry>()
  private readonly inProgress = new Set<TypeReference>()

  constructor(
    readonly locator: TypeLocator,
    private readonly parse: Parse
  ) {}

  /** A file that does not parse is a blind spot. */
  unitOf(file: SourceFile): CompilationUnit | undefined {
    const unit = this.parse(file, this.locator.workspace)
    if ('file' in unit) return unit
    note([unit])
    return undefined
  }

  resolve(reference: TypeReference): ResolvedType {
    // `class A extends A.B` asks for A's supertypes while finding them.
    if (this.inProgress.has(reference)) return typeNamed(`?.${reference.name}`)
    return cached(this.resolved, reference, () => {
      this.inProgress.add(reference)
      const type = this.resolveName(reference.name, reference.scope, reference.start)
      this.inProgress.delete(reference)
      return { ...type, dimensions: reference.dimensions }
    })
  }

  resolveName(written: string, scope: Scope, offset: number): ResolvedType {
    if (BOXES.has(written) || written === 'void') return typeNamed(written, 'primitive')
    const [first = '', ...rest] = written.split('.')
    // A library spells every name in full.
    const isQualified = scope.unit.generation !== undefined && rest.length > 0
    if (isQualified) return { ...typeNamed(written), from: scope.unit }
    const start =
      this.inScope(first, scope, offset) ?? this.inUnit(first, scope.unit, rest.length > 0)
    if (!start) return { ...typeNamed(written), from: scope.unit }
    return rest.reduce((outer: ResolvedType, name) => {
      const declaration = this.declarationOf(outer)
      const member = declaration && this.memberType(declaration, name)
      if (member) return typeOfDeclaration(member)
      const names = outer.names.map((each) => `${each}.${name}`)
      return { ...typeNamed(name), names, from: scope.unit }
    }, start)
  }

  is(reference: TypeReference, ...qualifiedNames: readonly string[]): boolean {
    const written = simpleName(reference.name)
    if (!qualifiedNames.some((name) => simpleName(name) === written)) return false
    return this.resolve(reference).names.some((name) => qualifiedNames.includes(name))
  }

  /** Undefined for a library's type, and where several modules have the name. */
  declarationOf(type: ResolvedType): TypeDeclaration | undefined {
    const { declaration, from, names } = type
    if (declaration || !from || names.length !== 1) return declaration
    return cached(this.declarations, type, () => {
      const place = this.locator.split(names[0] ?? '')
      const path = place && nearestPath(place.paths, from.file.path)
      const [top = '', ...members] = place?.types ?? []
      return members.reduce(
        (outer: TypeDeclaration | undefined, name) => outer && this.memberType(outer, name),
        path === undefined ? undefined : this.topLevelType(path, top)
      )
    })
  }

  declarationAt(reference: TypeReference): TypeDeclaration | undefined {
    return this.declarationOf(this.resolve(reference))
  }

  ancestryOf(type: TypeDeclaration): Ancestry {
    const known = this.ancestries.get(type)
    if (known) return known
    const declared = (references: readonly TypeReference[]): TypeDeclaration[] =>
      references.flatMap((reference) => this.declarationAt(reference) ?? [])
    const classes = reachable([type], (each) => declared(each.superclass ? [each.superclass] : []))
    const seen = [...reachable(classes, (each) => declared(each.supertypes))]
    const unseen = seen
      .flatMap((each) => each.supertypes)
      .filter((each) => !this.declarationAt(each) && !this.is(each, 'java.lang.Object'))
    const unseenSuperclass = unseen.find((each) => seen.some((t) => t.superclass === each))
    const ancestry = { seen, unseen, unseenSuperclass }
    // Midway through resolving a supertype, the answer may still be short of it.
    const isSettled = unseen.every((each) => !this.inProgress.has(each))
    if (isSettled) this.ancestries.set(type, ancestry)
    return ancestry
  }

  private memberType(owner: TypeDeclaration, name: string): TypeDeclaration | undefined {
    const among = (type: TypeDeclaration): TypeDeclaration[] =>
      type.memberTypes.filter((member) => member.name === name)
    const [own] = among(owner)
    if (own || owner.supertypes.length === 0) return own
    // Few names are those of inherited types, so most supertypes need no parse.
    const { file, generation } = owner.scope.unit
    if (generation === undefined && !this.locator.mayHaveInScope(name, file)) return undefined
    return this.ancestryOf(owner)
      .seen.flatMap(among)
      .find((member) => !isPrivate(member))
  }

  private inScope(name: string, scope: Scope, offset: number): ResolvedType | undefined {
    const { owner, method, headerTypeParameters } = scope
    const local = method?.body.localTypes.find(
      ({ type, visibleIn }) =>
        type.name === name && visibleIn.start <= offset && offset < visibleIn.end
    )
    if (local) return typeOfDeclaration(local.type)
    const variables = [headerTypeParameters, method?.typeParameters, owner?.typeParameters]
    if (variables.some((list) => list?.includes(name))) return typeNamed(name, 'variable')
    if (!owner) return undefined
    const member = this.memberType(owner, name)
    return member ? typeOfDeclaration(member) : this.inScope(name, owner.scope, offset)
  }

  private inUnit(
    name: string,
    from: CompilationUnit,
    mayBePackage: boolean
  ): ResolvedType | undefined {
    const named = (...names: string[]): ResolvedType => ({ ...typeNamed(name), names, from })
    const own = from.types.find((type) => type.placement === 'top-level' && type.name === name)
    if (own) return typeOfDeclaration(own)
    const single = from.imports.find((each) => !each.isWildcard && simpleName(each.name) === name)
    if (single) return named(single.name)
    const inPackage = from.packageName ? `${from.packageName}.${name}` : name
    if (this.locator.pathsOf(from.packageName, name).length > 0) return named(inPackage)
    if (JAVA_LANG.has(name)) return named(`java.lang.${name}`)
    if (mayBePackage && !/^\p{Lu}/u.test(name)) return undefined
    const beside = this.locator.secondaryPathOf(name, from.file)
    const secondary = beside === undefined ? undefined : this.topLevelType(beside, name)
    if (secondary) return typeOfDeclaration(secondary)
    const open: string[] = []
    const generations = generationsAt({ types: this }, from)
    const isKnown = (qualified: string): boolean =>
      generations.some((each) => libraries.type(qualified, each)?.isAccessible)
    for (const wildcard of from.imports.filter((each) => each.isWildcard)) {
      const qualified = `${wildcard.name}.${name}`
      const candidate = named(qualified)
      if (this.locator.pathsOf(wildcard.name, name).length > 0) return candidate
      if (this.locator.split(wildcard.name)) {
        if (this.declarationOf(candidate)) return candidate
      } else if (isKnown(qualified)) return candidate
      else if (mayHaveUnknown(wildcard.name, name)) open.push(qualified)
    }
    const inLang = `java.lang.${name}`
    if (isKnown(inLang)) return named(inLang)
    const inherited = this.inheritedFromLibrary(name, from).find(isKnown)
    if (inherited !== undefined) return named(inherited)
    const [only, ...others] = exportedTypesNamed(this.locator, name, from.file, isKnown)
    if (only !== undefined && others.length + open.length === 0) return named(only)
    return named(...open, ...(only === undefined ? [] : [only, ...others]), inPackage)
  }

  /** The member types of that name which the file's classes would have from a library's type. */
  private inheritedFromLibrary(name: string, unit: CompilationUnit): string[] {
    const [generation = GENERATIONS[0]] = generationsAt({ types: this }, unit)
    const imported = unit.types
      .flatMap((type) => type.supertypes)
      .flatMap((each) => unit.imports.filter((i) => simpleName(i.name) === each.name))
    const owners = reachable(
      imported.map((each) => each.name),
      (owner) => {
        const facts = libraryType(owner, generation)
        return [facts?.superclass ?? [], facts?.interfaces ?? []].flat().map((each) => each.name)
      }
    )
    return [...owners].map((owner) => `${owner}.${name}`)
  }

  private topLevelType(path: string, name: string): TypeDeclaration | undefined {
    const file = this.locator.workspace.read(path)
    const unit = file instanceof SourceFile ? this.unitOf(file) : undefined
    return unit?.types.find((type) => type.placement === 'top-level' && type.name === name)
  }
}

/** Whether a wildcard import may supply a type that the facts of the file's generations lack. */
function mayHaveUnknown(imported: string, name: string): boolean {
  const exists = (qualified: string): boolean =>
    libraryType(qualified, GENERATIONS[0])?.isAccessible ?? false
  return exists(`${imported}.${name}`) || !(libraries.coversPackage(imported) || exists(imported))
}
