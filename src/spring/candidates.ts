import { isAbstract } from '../java/declarations.js'
import type {
  CompilationUnit,
  Expression,
  Method,
  TypeDeclaration,
  TypeReference,
  Variable
} from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { simpleName, sketchOf } from '../java/sketch.js'
import { isSubtype, partsOf } from '../java/subtyping.js'
import type { Found } from '../java/type-locator.js'
import { type ResolvedType, typeOfDeclaration } from '../java/types.js'
import { cached, groupBy, unique } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-store.js'
import type { SourceFile } from '../workspace/source-file.js'
import { attributeOf, findAnnotation, hasAnnotation, opaqueAnnotation } from './annotations.js'
import { type Bean, beanOf } from './beans.js'
import { NAMED, PRIMARY, QUALIFIER } from './catalogue.js'
import { isManaged } from './injection.js'
import { isComponent } from './modes.js'
import { screenOf } from './screen.js'

/** What the repository offers for an injection point of one type. */
export interface Candidates {
  readonly beans: readonly Bean[]
  readonly components: readonly TypeDeclaration[]
  /** Those with a `@Qualifier` of their own, by its value. */
  readonly labelled: ReadonlyMap<string | undefined, readonly (Method | TypeDeclaration)[]>
  /** False where a jar, an unread file or a registration in code may add another. */
  readonly complete: boolean
}

export function candidatesFor(program: Program, type: TypeReference): Candidates {
  const wanted = program.types.resolve(type)
  const declaration = type.dimensions === 0 ? program.types.declarationOf(wanted) : undefined
  if (declaration) return candidatesOfDeclared(program, declaration)
  return candidatesOfForeign(program, `${wanted.names.join()}${'[]'.repeat(type.dimensions)}`)
}

/** False only where the whole repository shows no way for the class to become a bean. */
export function mayBeBean(program: Program, type: TypeDeclaration): boolean {
  if (isManaged(program, type)) return true
  const { beans, components, complete } = candidatesOfDeclared(program, type)
  const isRegistered = program.usages
    .subtypesOf(type)
    .items.some((each) => isManaged(program, each))
  return !complete || isRegistered || beans.length + components.length > 0
}

/** The name or label that an injection point or bean is qualified with. */
export function qualifierOf(
  program: Program,
  element: Variable | Method | TypeDeclaration
): { value?: string } | undefined {
  const merged = [QUALIFIER, ...NAMED]
    .map((name) => findAnnotation(program, element, name))
    .find(Boolean)
  if (!merged) return undefined
  const [value] = attributeOf(program, merged, 'value')?.values ?? []
  return { value: typeof value === 'string' ? value : undefined }
}

export function isPrimary(program: Program, bean: Bean): boolean {
  return hasAnnotation(program, bean.definition, PRIMARY)
}

/** Overrides and overloads of one bean method define one bean. */
export function isSameBean(a: Bean, b: Bean): boolean {
  return a.method === b.method || (a.names[0] !== undefined && a.names[0] === b.names[0])
}

const candidatesOfDeclared = memoised((program, type: TypeDeclaration): Candidates => {
  const { types, usages } = program
  const subtypes = usages.subtypesOf(type)
  const family = [type, ...subtypes.items].filter((each) => each.name !== '')
  const naming = family.map((each) => usages.filesNaming(each))
  const { seen, unseen } = types.ancestryOf(type)
  // A bean that is declared as a supertype matches too, once its instance exists.
  const vague = seen.slice(1).map((each) => beansReturning(program, each.name))
  const files = unique(naming.flatMap((search) => search.items))
  const vagueNames = ['Object', ...unseen.map((each) => simpleName(each.name))]
  const nearby = files.flatMap((file) =>
    vagueNames.flatMap((name) => beansReturningIn(program, file, name))
  )
  const declared = family.flatMap((each) =>
    usages.filesNaming(each).items.flatMap((file) => beansReturningIn(program, file, each.name))
  )
  const wanted = typeOfDeclaration(type)
  const beans = unique([...declared, ...nearby, ...vague.flatMap((search) => search.items)]).filter(
    (bean) => mayProduce(program, bean.method, wanted)
  )
  const isOpen =
    family.some((each) => mayBeRegisteredInCode(program, each)) ||
    files.some((file) => !isJavaPath(file.path) || !sketchOf(file).wellFormed)
  const components = family.filter((each) => !isAbstract(each) && isComponent(program, each))
  const complete = !isOpen && [subtypes, ...naming, ...vague].every((search) => search.complete)
  return { beans, components, labelled: byLabel(program, beans, components), complete }
})

/** For a library's type or an array. The key is its possible names, then `[]` for each dimension. */
const candidatesOfForeign = memoised((program, key: string): Candidates => {
  const [written = '', ...brackets] = key.split('[]')
  const names = written.split(',')
  const beans = beansReturning(program, simpleName(written)).items.filter(({ method }) => {
    const type = method.returnType && program.types.resolve(method.returnType)
    return type?.dimensions === brackets.length && type.names.some((name) => names.includes(name))
  })
  return { beans, components: [], labelled: byLabel(program, beans, []), complete: false }
})

function byLabel(
  program: Program,
  beans: readonly Bean[],
  components: readonly TypeDeclaration[]
): Candidates['labelled'] {
  const holders = [...beans.map((bean) => bean.definition), ...components]
  return groupBy(holders, (holder) => qualifierOf(program, holder)?.value)
}

/** The bean methods whose return type has that word in it. */
const beansReturning = memoised((program, word: string): Found<Bean> => {
  const { items, complete } = program.types.locator.filesMentioning(word)
  return { items: items.flatMap((file) => beansReturningIn(program, file, word)), complete }
})

function beansReturningIn(program: Program, file: SourceFile, word: string): Bean[] {
  if (!isJavaPath(file.path)) return []
  const screen = screenOf(program.types.locator)
  const isLikely = screen
    .typesWithBeans(file)
    .some((type) => screen.beanMethodsOf(type).some((method) => method.words.includes(word)))
  const unit = isLikely ? program.types.unitOf(file) : undefined
  return (unit ? (methodsByReturnedWord(unit).get(word) ?? []) : []).flatMap(
    ({ method }) => beanOf(program, method) ?? []
  )
}

const returnIndexes = new WeakMap<CompilationUnit, Map<string, { method: Method }[]>>()

function methodsByReturnedWord(unit: CompilationUnit): Map<string, { method: Method }[]> {
  return cached(returnIndexes, unit, () => {
    const entries = unit.types
      .flatMap((type) => type.methods)
      .flatMap((method) =>
        (method.returnType ? partsOf(method.returnType) : []).map(({ name }) => ({ method, name }))
      )
    return groupBy(entries, ({ name }) => simpleName(name))
  })
}

function mayProduce(program: Program, method: Method, wanted: ResolvedType): boolean {
  const { types } = program
  if (!method.returnType) return false
  const declared = types.resolve(method.returnType)
  if (isSubtype(types, declared, wanted) !== false) return true
  if (/FactoryBean$/.test(method.returnType.name)) return true
  if (isSubtype(types, wanted, declared) === false) return false
  const isOther = (value: Expression): boolean =>
    value.kind === 'lambda' ||
    (value.kind === 'new' && isSubtype(types, types.resolve(value.type), wanted) === false)
  return !method.body.returned.every(isOther)
}

/**
 * `@Import(Pool.class)`, `registerBean(Pool.class)`, a `FactoryBean<Pool>`, a mock bean, or an
 * annotation or interface from which a library makes a bean.
 */
function mayBeRegisteredInCode(program: Program, type: TypeDeclaration): boolean {
  const isLibraryMade =
    opaqueAnnotation(program, type) !== undefined ||
    type.annotations.some((each) => each.type.name.endsWith('ConfigurationProperties')) ||
    (type.kind === 'interface' && type.supertypes.some((each) => each.name.endsWith('Repository')))
  const name = type.name.replaceAll('$', '\\$')
  const registering = new RegExp(
    `(?<!getBean\\w{0,20}\\([^()]{0,80})\\b${name}(\\.class|::new)|FactoryBean<${name}\\b`
  )
  return (
    isLibraryMade ||
    program.usages.filesNaming(type).items.some((file) => registering.test(file.text))
  )
}
