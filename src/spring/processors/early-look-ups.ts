// A registry post-processor runs before Spring generates any proxy. The class that declares a bean
// which it asks for is created as it is, and stays so.

import { isStatic } from '../../java/declarations.js'
import { originsOf } from '../../java/flow/origins.js'
import type { Call, Method, TypeDeclaration, TypeReference } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { inheritsOneOf, isOneOf } from '../../java/resolve/supertypes.js'
import { simpleName, type SketchedType } from '../../java/syntax/sketch/sketch.js'
import type { TypeLocator } from '../../java/syntax/sketch/type-locator.js'
import { mayShareClassPath } from '../../libraries/versions/index.js'
import { cached, groupBy, reachable } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import { readable } from '../../workspace/workspace.js'
import { hasAnnotation } from '../annotations/merged.js'
import { beanOf, beansIn, conditionsOn } from '../beans/bean-methods.js'
import { productsOf } from '../beans/products.js'
import { PRIMARY, REGISTRY_POST_PROCESSOR, STEREOTYPES } from '../known/types.js'
import type { Screen } from '../prefilter/screen.js'
import { creatorsOf } from '../registration/creators.js'
import { comesWith } from '../registration/projects.js'

const HOOK = 'postProcessBeanDefinitionRegistry'
/** These create what they find. Asking for names or for a provider does not. */
const CREATES = /^getBean(sOfType)?$/
const ASKS_FOR = /\bgetBean(?:sOfType)?\s*\(\s*([\w.$]+)\s*\.\s*class\b/g

export interface EarlyLookUp {
  readonly kind: 'look-up'
  readonly call: Call
  readonly processor: TypeDeclaration
  readonly isConditional: boolean
}

/** The simple names of the types that a registry post-processor in the file may ask for. */
export function namesAskedForIn({ text }: SourceFile): string[] {
  if (!text.includes(HOOK)) return []
  return Array.from(text.matchAll(ASKS_FOR), ([, name = '']) => simpleName(name))
}

const askers = new WeakMap<TypeLocator, Map<string, { file: SourceFile }[]>>()

function askersByName(locator: TypeLocator): ReadonlyMap<string, { file: SourceFile }[]> {
  return cached(askers, locator, () => {
    const asked = locator
      .filesMentioning(HOOK)
      .filter(({ path }) => isJavaPath(path))
      .flatMap((file) => namesAskedForIn(file).map((name) => ({ name, file })))
    return groupBy(asked, ({ name }) => name)
  })
}

/** The surest look-up that makes Spring create the class. */
export function earlyLookUpOf(program: Program, type: TypeDeclaration): EarlyLookUp | undefined {
  const { types } = program
  const byName = askersByName(types.locator)
  if (byName.size === 0) return undefined
  const { path } = type.scope.unit.file
  const found = beansIn(program, type).flatMap(({ method, definition }) => {
    const { returnType } = method
    if (!returnType || isStatic(method) || method.origin) return []
    const isAskedFor = ({ call }: EarlyLookUp): boolean => {
      const wanted = typeAskedBy(call)
      if (wanted && call.name === 'getBean' && mayYieldToPrimary(program, definition, wanted)) {
        return false
      }
      return !!wanted && isSubtype(types, types.resolve(returnType), types.resolve(wanted)) === true
    }
    const isOptional = conditionsOn(program, definition).length > 0
    return namesOf(program, returnType)
      .flatMap((name) => byName.get(name) ?? [])
      .filter(({ file }) => mayShareClassPath(types.locator.workspace, file.path, path))
      .filter(({ file }) => comesWith(program, file.path, path))
      .flatMap(({ file }) => lookUpsIn(program, file))
      .filter(isAskedFor)
      .map((each) => ({ ...each, isConditional: each.isConditional || isOptional }))
  })
  return found.find(({ isConditional }) => !isConditional) ?? found[0]
}

/** From sketches: false only if `earlyLookUpOf` finds nothing among the type's own bean methods. */
export function mayBeLookedUpEarly(screen: Screen, type: SketchedType): boolean {
  const byName = askersByName(screen.locator)
  return (
    byName.size > 0 &&
    screen.beanMethodsOf(type).some(({ returnType }) => {
      const inherited = screen.locator
        .sketchesFor(returnType, type.file)
        .flatMap((each) => screen.supertypeNames(each))
      return [simpleName(returnType), ...inherited].some((name) => byName.has(name))
    })
  )
}

/** Of several candidates, `getBean` creates only the primary one. */
function mayYieldToPrimary(program: Program, method: Method, wanted: TypeReference): boolean {
  return (
    !hasAnnotation(program, method, PRIMARY) &&
    program.types.locator
      .filesMentioning(simpleName(wanted.name))
      .some(({ text }) => mentions(text, simpleName(PRIMARY)))
  )
}

/** Not a context that the code makes itself, nor a parent. */
function asksOwnFactory(program: Program, { receiver }: Call): boolean {
  return (
    receiver !== undefined &&
    originsOf(program, receiver).every((origin) =>
      origin.kind === 'call'
        ? origin.name === 'getBeanFactory' && asksOwnFactory(program, origin)
        : origin.kind !== 'new'
    )
  )
}

function namesOf({ types }: Program, type: TypeReference): string[] {
  const declaration = types.declarationAt(type)
  const ancestors = declaration ? types.ancestryOf(declaration).seen : []
  return [type, ...ancestors.flatMap(({ supertypes }) => supertypes)].map(({ name }) =>
    simpleName(name)
  )
}

function typeAskedBy({ name, arguments: [first] }: Call): TypeReference | undefined {
  return CREATES.test(name) && first?.kind === 'class-literal' ? first.type : undefined
}

const lookUpsIn = memoised((program, file: SourceFile): EarlyLookUp[] =>
  (program.types.unitOf(file)?.types ?? [])
    .filter((type) => inheritsOneOf(program, type, [REGISTRY_POST_PROCESSOR]))
    .flatMap((processor) => {
      const declarations = declarationsOf(program, processor)
      if (declarations.length === 0) return []
      const isAlwaysThere = declarations.some((elements) =>
        elements.every((each) => conditionsOn(program, each).length === 0)
      )
      const hooks = processor.methods.filter(({ name }) => name === HOOK)
      const callsFrom = (isTaken: (call: Call) => boolean): Call[] =>
        [
          ...reachable(hooks, ({ body }) =>
            body.calls
              .filter((call) => isTaken(call) && program.calls.targetOf(call)?.via === 'self')
              .flatMap((call) => program.calls.methodOf(call) ?? [])
          )
        ].flatMap(({ body }) =>
          body.calls.filter(
            (call) => isTaken(call) && typeAskedBy(call) && asksOwnFactory(program, call)
          )
        )
      const sure = isAlwaysThere ? callsFrom(({ timing }) => timing === 'always') : []
      return callsFrom(({ timing }) => timing !== 'later').map((call) => ({
        kind: 'look-up' as const,
        call,
        processor,
        isConditional: !sure.includes(call)
      }))
    })
)

/** Each way in which it is a bean, as the elements whose conditions decide on that. */
function declarationsOf(
  program: Program,
  processor: TypeDeclaration
): (Method | TypeDeclaration)[][] {
  if (hasAnnotation(program, processor, ...STEREOTYPES)) return [[processor]]
  const { workspace } = program.types.locator
  const files = [processor.scope.unit.file, ...readable(workspace, creatorsOf(program, processor))]
  return files
    .flatMap((file) => (isJavaPath(file.path) ? (program.types.unitOf(file)?.types ?? []) : []))
    .flatMap(({ methods }) => methods)
    .filter(
      ({ returnType }) => returnType && isOneOf(program, returnType, [REGISTRY_POST_PROCESSOR])
    )
    .filter(
      (each) => beanOf(program, each) && productsOf(program, each).classes.includes(processor)
    )
    .map((method) => [method, method.owner])
}
