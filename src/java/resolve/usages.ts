import { cached, reachable, unique } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { enclosingTypes, isFinal, isPrivate, isStatic } from '../declarations.js'
import { callsNamed } from '../mentions.js'
import type { Call, Method, TypeDeclaration } from '../model.js'
import { lexicalText, simpleName, sketchedMethods, sketchOf } from '../syntax/sketch/sketch.js'
import type { Calls } from './calls.js'
import { offsetOfSupertype } from './foreign-subtypes.js'
import { declaredMethods, overriddenBy, sameParameters } from './members.js'
import { acceptsCount } from './overloads.js'
import type { Types } from './types.js'
import { typeNamedBy } from './values.js'

export interface Callers {
  readonly items: readonly Call[]
  /** Kotlin, Groovy and unparsable files that name both the class and the method. */
  readonly unreadable: readonly string[]
}

export interface Subtypes {
  readonly items: readonly TypeDeclaration[]
  /** Kotlin, Groovy and unparsable files that seem to hold more. */
  readonly unreadable: readonly SourceFile[]
}

/** Searches the repository for what extends a type or calls a method. */
export class Usages {
  private readonly children = new Map<TypeDeclaration, Subtypes>()
  private readonly descendants = new Map<TypeDeclaration, Subtypes>()
  private readonly users = new Map<TypeDeclaration, readonly SourceFile[]>()
  private readonly callers = new Map<TypeDeclaration, Map<Method, Callers>>()

  constructor(
    private readonly types: Types,
    private readonly calls: Calls
  ) {}

  /** At any depth, anonymous ones too. */
  subtypesOf(type: TypeDeclaration): Subtypes {
    return cached(this.descendants, type, () => {
      const family = [...reachable([type], (each) => this.directSubtypes(each).items)]
      const unreadable = unique(family.flatMap((each) => this.directSubtypes(each).unreadable))
      return { items: family.slice(1), unreadable }
    })
  }

  /** The methods of subtypes that override or hide this one, or would if it were not private. */
  redeclarationsOf(method: Method): Method[] {
    return this.subtypesOf(method.owner)
      .items.flatMap((type) => declaredMethods(type, method.name))
      .filter((other) => sameParameters(this.types, other, method))
  }

  /**
   * The methods through which a call may reach this one: those that it overrides, and those that it
   * implements in `heir` or below, as in `class Shop extends Base implements PoolSource {}`.
   */
  supermethodsOf(method: Method, heir: TypeDeclaration = method.owner): Method[] {
    const heirs =
      isPrivate(method) || isStatic(method) ? [] : [heir, ...this.subtypesOf(heir).items]
    const implemented = unique(heirs.flatMap((each) => this.types.ancestryOf(each).seen))
      .filter((type) => type.kind === 'interface' && type !== method.owner)
      .flatMap((type) => declaredMethods(type, method.name))
      .filter(
        (other) =>
          !isPrivate(other) && !isStatic(other) && sameParameters(this.types, method, other)
      )
    return unique([...overriddenBy(this.types, method), ...implemented])
  }

  /** Every call that does or may reach the method. A library's needs the `heir` that inherits it. */
  callersOf(method: Method, heir: TypeDeclaration = method.owner): Callers {
    const known = cached(this.callers, heir, () => new Map<Method, Callers>())
    return cached(known, method, () => {
      const { unit } = heir.scope
      const files = isPrivate(method) ? [unit.file] : this.usersOf(heir)
      const items: Call[] = []
      const unreadable: string[] = []
      for (const file of files) {
        if (file !== unit.file && !mayCall(file, method.name)) continue
        const parsed = isJavaPath(file.path) ? this.types.unitOf(file) : undefined
        if (!parsed) unreadable.push(file.path)
        else {
          items.push(
            ...callsNamed(parsed, method.name).filter((c) => this.mayReach(c, method, heir))
          )
        }
      }
      return { items, unreadable }
    })
  }

  /** The files in which the type's name can mean this type. */
  filesNaming(type: TypeDeclaration): readonly SourceFile[] {
    const { file } = type.scope.unit
    const chain = enclosingTypes(type)
    const top = chain.at(-1) ?? type
    if (chain.some((each) => isPrivate(each) || each.scope.method)) return [file]
    const { locator } = this.types
    const { packageName } = type.scope.unit
    const reaches = (other: SourceFile): boolean => {
      if (other === file) return true
      if (!isJavaPath(other.path)) return mentions(other.text, top.name)
      const inPackage = sketchOf(other).packageName === packageName
      const imports = sketchOf(other).imports.some((each) => each.name.startsWith(packageName))
      const importsModule = sketchOf(other).modules.length > 0
      const isNear = inPackage || imports || importsModule || other.text.includes(`${packageName}.`)
      if (type === top) return isNear
      // A member type is also inherited, and then needs no import.
      return (
        (isNear && mentions(other.text, top.name)) ||
        locator.withSupertypeFiles(other).includes(file)
      )
    }
    return locator.filesMentioning(type.name).filter(reaches)
  }

  private directSubtypes(type: TypeDeclaration): Subtypes {
    return cached(this.children, type, () => {
      if (isFinal(type) || type.placement === 'anonymous') return { items: [], unreadable: [] }
      const unreadable: SourceFile[] = []
      const items = this.filesNaming(type).flatMap((file) => {
        if (!mayExtend(file, type.name)) return []
        const unit = isJavaPath(file.path) ? this.types.unitOf(file) : undefined
        if (!unit) unreadable.push(file)
        return unit?.types.filter((each) => this.extendsDirectly(each, type)) ?? []
      })
      return { items, unreadable }
    })
  }

  private extendsDirectly(sub: TypeDeclaration, type: TypeDeclaration): boolean {
    return sub.supertypes.some((reference) => {
      if (!this.types.is(reference, type.qualifiedName)) return false
      // Where several modules declare the name and none is nearest, it may be any of them.
      return (this.types.declarationAt(reference) ?? type) === type
    })
  }

  /** The files that can get hold of an instance: by the type's name, or from a file that has one. */
  private usersOf(type: TypeDeclaration): readonly SourceFile[] {
    return cached(this.users, type, () => {
      const family = [type, ...this.subtypesOf(type).items]
      const direct = unique(family.flatMap((each) => this.filesNaming(each)))
      const names = family.map((each) => each.name)
      const holders = direct
        .filter((file) => isJavaPath(file.path) && handsOut(file, names))
        .flatMap((file) => this.types.unitOf(file)?.types ?? [])
        .filter((holder) => exposes(holder, names))
      const indirect = holders
        .flatMap((holder) => [holder, ...this.subtypesOf(holder).items])
        .flatMap((holder) => this.filesNaming(holder))
      return unique([...direct, ...indirect])
    })
  }

  private mayReach(call: Call, method: Method, heir: TypeDeclaration): boolean {
    if (!call.isReference && !acceptsCount(method, call.arguments.length)) return false
    const target = this.calls.targetOf(call)
    if (target) {
      const sameSlot = [method, ...overriddenBy(this.types, method)]
      // Each generation has its own model of a library's method.
      const isTwin = (each: Method): boolean =>
        each.origin === 'library' && method.origin === 'library'
      return target.methods.some((each) => sameSlot.includes(each) || isTwin(each))
    }
    const { receiver } = call
    if (!receiver || receiver.kind === 'this' || receiver.kind === 'super') return false
    const named = typeNamedBy(this.types, receiver)
    const type =
      this.calls.typeOf(receiver) ??
      (/^\p{Lu}/u.test(simpleName(named?.names[0] ?? '')) ? named : undefined)
    if (type) return type.names.includes(method.owner.qualifiedName)
    // The receiver's type is unknown. In `builder.pool(x)` within the class itself it is hardly
    // ever the class, but elsewhere `provider.getObject().pool()` may well be.
    return !isStatic(method) && this.mayHoldInstance(call, heir)
  }

  private mayHoldInstance({ scope }: Call, type: TypeDeclaration): boolean {
    if (scope.unit !== type.scope.unit) return true
    const { file } = scope.unit
    return handsOut(file, [type.name]) || file.text.includes(`${type.name}>`)
  }
}

function mayCall(file: SourceFile, name: string): boolean {
  if (!isJavaPath(file.path)) return mentions(file.text, name)
  const escaped = name.replaceAll('$', '\\$')
  // A comment may stand on either side of the name.
  const call = new RegExp(`(?<![\\w$])${escaped}\\s*[(/]|::[^]{0,200}?${escaped}(?![\\w$])`)
  return call.test(lexicalText(file).text)
}

function mayExtend(file: SourceFile, name: string): boolean {
  if (isJavaPath(file.path)) {
    return sketchOf(file).types.some(({ supertypes }) => supertypes.map(simpleName).includes(name))
  }
  return offsetOfSupertype(file, name) !== undefined
}

function handsOut(file: SourceFile, names: readonly string[]): boolean {
  return (
    sketchOf(file).variables.some(({ type }) => names.includes(simpleName(type))) ||
    sketchedMethods(file).some((method) => method.words.some((word) => names.includes(word)))
  )
}

function exposes(holder: TypeDeclaration, names: readonly string[]): boolean {
  const fields = holder.fields.filter((field) => !isPrivate(field))
  const methods = holder.methods.filter((method) => !isPrivate(method))
  return [...fields.map((field) => field.type), ...methods.map((method) => method.returnType)].some(
    (type) => type && names.includes(simpleName(type.name))
  )
}
