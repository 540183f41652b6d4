import { isAbstract } from '../java/declarations.js'
import { JAVA_LANG } from '../java/jdk.js'
import type { Expression, Method, TypeDeclaration, TypeReference, Variable } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { simpleName, sketchOf } from '../java/sketch/sketch.js'
import { isSubtype } from '../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../java/resolve/types.js'
import { groupBy, unique } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-store.js'
import { attributeOf, findAnnotation, hasAnnotation, opaqueAnnotation } from './annotations.js'
import { beansNear, beansReturning, beansReturningIn, isMarked, typesNear } from './bean-search.js'
import type { Bean } from './beans.js'
import { NAMED, PRIMARY, QUALIFIER } from './catalogue.js'
import { isManaged } from './injection.js'

/** What the repository offers for an injection point of one type. */
export interface Candidates {
  readonly beans: readonly Bean[]
  readonly components: readonly TypeDeclaration[]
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
  const components = family.filter((each) => !isAbstract(each) && isManaged(program, each))
  const complete = !isOpen && [subtypes, ...naming, ...vague].every((search) => search.complete)
  return { beans, components, complete }
})

/** For a library's type or an array. The key is its possible names, then `[]` for each dimension. */
const candidatesOfForeign = memoised((program, key: string): Candidates => {
  const { types } = program
  const [written = '', ...brackets] = key.split('[]')
  const [names, word] = [written.split(','), simpleName(written)]
  // Within a library only the name shows a subtype: `ExecutorService`, `HikariDataSource`.
  const isLike = (name: string): boolean =>
    name === word || (!JAVA_LANG.has(word) && name.includes(word))
  const beans = beansNear(program, word, ({ words }) => words.some(isLike)).filter(
    ({ method: { returnType } }) => {
      if (returnType?.dimensions !== brackets.length) return false
      const name = simpleName(returnType.name)
      return name === word
        ? types.is(returnType, ...names)
        : isLike(name) && !types.declarationAt(returnType)
    }
  )
  const subtypes = typesNear(
    program,
    word,
    ({ name, supertypes }) => name !== '' && supertypes.map(simpleName).includes(word)
  )
    .filter(
      (type) =>
        brackets.length === 0 &&
        type.name !== '' &&
        type.supertypes.some((each) => types.is(each, ...names))
    )
    .map((type) => candidatesOfDeclared(program, type))
  return {
    beans: unique([...beans, ...subtypes.flatMap((each) => each.beans)]),
    components: unique(subtypes.flatMap((each) => each.components)),
    complete: false
  }
})

/** The bean methods and components near the type that carry a `@Qualifier`, by its value. */
const labelsNear = memoised((program, word: string) => {
  const isLabelled = isMarked(/^(Qualifier|Named)$/)
  const methods = beansNear(program, word, isLabelled).map((bean) => bean.definition)
  const holders: (Method | TypeDeclaration)[] = [
    ...methods,
    ...typesNear(program, word, isLabelled)
  ]
  return groupBy(holders, (holder) => qualifierOf(program, holder)?.value)
})

/** Whether `@Qualifier` with the bean's name may select something else of the type as well. */
export function isLabelTaken(program: Program, bean: Bean, type: TypeReference): boolean {
  const declaration = program.types.declarationAt(type)
  const family = declaration
    ? program.usages.subtypesOf(declaration).items.map(({ name }) => name)
    : []
  return unique([simpleName(type.name), ...family.filter(Boolean)]).some((word) =>
    labelsNear(program, word)
      .get(bean.names[0])
      ?.some((holder) => holder !== bean.definition)
  )
}

/** Whether a `@Primary` bean other than this one may be of the type, for all that the source shows. */
export function mayBeOutranked(program: Program, bean: Bean, type: TypeReference): boolean {
  const { types } = program
  return primaryBeans(program, undefined).some(
    (other) =>
      !isSameBean(other, bean) &&
      other.method.returnType &&
      isSubtype(types, types.resolve(other.method.returnType), types.resolve(type)) !== false
  )
}

const primaryBeans = memoised((program): Bean[] =>
  beansNear(program, simpleName(PRIMARY), isMarked(/^Primary$/)).filter((bean) =>
    isPrimary(program, bean)
  )
)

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
