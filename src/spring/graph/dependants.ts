import { supertypeNamesOf } from '../../java/library/ancestry.js'
import { generationsAt } from '../../java/library/facts.js'
import type { TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { libraries } from '../../libraries/index.js'
import { unique } from '../../support/collections.js'
import { isBeanXml, isJavaPath } from '../../workspace/file-kinds.js'
import { mentions } from '../../workspace/word-search.js'
import { hasAnnotation } from '../annotations.js'
import { applicationOf } from '../application.js'
import { nameOfComponent } from '../bean-names.js'
import { beanOf, beansIn } from '../beans.js'
import { candidatesFor } from '../candidates.js'
import { DEPENDS_ON } from '../catalogue.js'
import { injectionPointsOf } from '../injection.js'
import { typesOfProduct } from '../products.js'
import { isTestClass } from '../test-classes.js'
import { classOf, type Needer, needersIn, needsOfPoint } from './need.js'
import { needsOf } from './needs.js'

/** Past this many, one of them is all but sure to be in a library's sight. */
const MAX_DEPENDANTS = 100

/** No library collects beans by these, as they only say how the object is set up and closed. */
const LIFECYCLE =
  /^org\.springframework\.(beans\.factory\.(InitializingBean|DisposableBean)|[\w.]*\.\w*Aware)$/
/** No library creates beans because of an annotation from these packages. */
const QUIET =
  /^(java|lombok|(jakarta|javax)\.(annotation|inject|transaction|validation)|org\.springframework\.(beans|cache|context|core|lang|scheduling|stereotype|transaction|validation|boot\.(autoconfigure|context)))\./

/** Whether no library can ask for the bean, nor for any bean that needs it. */
export const isOutOfLibrariesReach = memoised((program, start: Needer): boolean => {
  const all = new Set([start])
  for (const needer of all) {
    const dependants = isInSight(program, needer) ? undefined : dependantsOf(program, needer)
    if (!dependants || all.size > MAX_DEPENDANTS) return false
    for (const each of dependants) all.add(each)
  }
  return true
})

function typesOf(program: Program, needer: Needer): ResolvedType[] {
  return 'body' in needer ? typesOfProduct(program, needer) : [typeOfDeclaration(needer)]
}

function isInSight(program: Program, needer: Needer): boolean {
  const { types } = program
  if ('body' in needer && !beanOf(program, needer)) return true
  const { unit } = classOf(needer).scope
  const isWanted = (name: string): boolean => {
    if (name === 'java.lang.Object' || types.locator.split(name) || LIFECYCLE.test(name)) {
      return false
    }
    if (!name.startsWith('java.')) return true
    return generationsAt(program, unit).some((each) => libraries.wantedTypes(each).has(name))
  }
  const isMarked = ({ annotations }: Needer): boolean =>
    annotations.some(({ type }) => !types.resolve(type).names.some((name) => QUIET.test(name)))
  return (
    isMarked(needer) ||
    typesOf(program, needer).some((type) => {
      const declaration = types.declarationOf(type)
      const own = declaration ? types.ancestryOf(declaration).seen : []
      const { names, isComplete } = supertypeNamesOf(program, type)
      const foreign = [...names].filter((name) => !own.some((each) => each.qualifiedName === name))
      return !isComplete || own.some(isMarked) || foreign.some(isWanted)
    })
  )
}

/** Undefined where a file that cannot be read for needs may have one. */
function dependantsOf(program: Program, needer: Needer): Needer[] | undefined {
  const { types } = program
  const application = applicationOf(program, classOf(needer).scope.unit.file)
  if (!application.seesAllBeans) return undefined
  const names =
    'body' in needer
      ? [needer.name, ...(beanOf(program, needer)?.names ?? [])]
      : [nameOfComponent(program, needer) ?? needer.name]
  const typeNames = typesOf(program, needer)
    .flatMap((type) => [...supertypeNamesOf(program, type).names])
    .filter((name) => name !== 'java.lang.Object' && !LIFECYCLE.test(name))
  const words = unique([...typeNames.map(simpleName), ...names]).filter(Boolean)
  const units = application
    .sourcesMentioning(...words)
    .map((file) => (isJavaPath(file.path) ? types.unitOf(file) : undefined))
  const inXml = application.resourcesMentioning(...words).some(({ text }) => isBeanXml(text))
  if (inXml || units.includes(undefined)) return undefined
  const needs = (other: Needer): boolean =>
    other !== needer && needsOf(program, other).some(({ targets }) => targets.includes(needer))
  const found: Needer[] =
    'body' in needer ? [] : beansIn(program, needer).map(({ method }) => method)
  for (const type of units.flatMap((unit) => unit?.types ?? [])) {
    if (isTestClass(program, type) && beansIn(program, type).length === 0) continue
    const { file } = type.scope.unit
    const methods = type.methods.filter(
      (method) => !method.origin && words.some((word) => mentions(file.slice(method), word))
    )
    found.push(...methods.filter((method) => needs(method)))
    if (!isInjectedWith(program, type, needer)) continue
    const holders = beansOfClass(program, type)
    // A class that nothing here makes a bean of is one that a library injects into.
    if (holders.length === 0) return undefined
    found.push(...holders)
  }
  return found
}

function isInjectedWith(program: Program, type: TypeDeclaration, needer: Needer): boolean {
  return (
    injectionPointsOf(program, type).some((point) =>
      needsOfPoint(program, point).some(({ targets }) => targets.includes(needer))
    ) ||
    (hasAnnotation(program, type, DEPENDS_ON) &&
      needsOf(program, type).some(({ targets }) => targets.includes(needer)))
  )
}

function beansOfClass(program: Program, type: TypeDeclaration): Needer[] {
  const application = applicationOf(program, type.scope.unit.file)
  return needersIn(candidatesFor(application, typeOfDeclaration(type)))
}
