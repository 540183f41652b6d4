import { isAbstract } from '../../java/declarations.js'
import { originsOf } from '../../java/flow/origins.js'
import type { Creation, Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { unique } from '../../support/collections.js'

/** The object that a bean method returns, which Spring goes on to inject into and initialise. */
export interface Products {
  /** The classes that it is made from with `new`. */
  readonly created: readonly ResolvedType[]
  /** The repository's classes that it may be an instance of. */
  readonly classes: readonly TypeDeclaration[]
  /** Set where code out of sight makes it, so that it may be any subtype of the declared type. */
  readonly declared?: ResolvedType
}

export const productsOf = memoised((program, method: Method): Products => {
  const { types, usages } = program
  const origins = originsOf(program, method).filter(
    (each) => !['lambda', 'literal', 'array', 'operation'].includes(each.kind)
  )
  const isFunction = (origin: (typeof origins)[number]): boolean =>
    origin.kind === 'call' && origin.isReference
  const creations = origins.filter((each): each is Creation => each.kind === 'new')
  const isEvident = origins.every((each) => each.kind === 'new' || isFunction(each))
  const declared = isEvident ? undefined : method.returnType && types.resolve(method.returnType)
  const declaration = declared && types.declarationOf(declared)
  const family = declaration ? [declaration, ...usages.subtypesOf(declaration).items] : []
  // `Big.make()` and `new Big().tuned()` show the class, whatever the declared type is.
  const mayBeReturned = ({ type }: Creation): boolean =>
    !declared || isSubtype(types, types.resolve(type), declared) !== false
  const hinted = isEvident ? [] : method.body.creations.filter(mayBeReturned)
  const classes = [...creations, ...hinted].flatMap(
    (creation) => anonymousClassOf(creation) ?? types.declarationAt(creation.type) ?? []
  )
  return {
    created: creations.map(({ type }) => types.resolve(type)),
    classes: unique([...classes, ...family.filter((each) => !isAbstract(each))]),
    declared
  }
})

/** Every type that the product is known to have, the declared one among them. */
export function typesOfProduct(program: Program, method: Method): ResolvedType[] {
  const { created, classes } = productsOf(program, method)
  const declared = method.returnType ? [program.types.resolve(method.returnType)] : []
  return [...declared, ...created, ...classes.map(typeOfDeclaration)]
}

function anonymousClassOf({ type, end }: Creation): TypeDeclaration | undefined {
  return type.scope.method?.body.localTypes.find((each) => each.type.end === end)?.type
}
