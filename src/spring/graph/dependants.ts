import { supertypeNamesOf } from '../../java/library/ancestry.js'
import { generationsAt } from '../../java/library/facts.js'
import type { TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { libraries } from '../../libraries/index.js'
import { unique } from '../../support/collections.js'
import { isBeanXml, isJavaPath } from '../../workspace/file-kinds.js'
import { mentions } from '../../workspace/word-search.js'
import { hasAnnotation } from '../annotations/merged.js'
import { beanOf, beansIn } from '../beans/bean-methods.js'
import { nameOfComponent } from '../beans/by-name.js'
import { beansOfType } from '../beans/by-type.js'
import { classPathOf } from '../beans/class-path.js'
import { typesOfProduct } from '../beans/products.js'
import { injectionPointsOf } from '../injection/points.js'
import { DEPENDS_ON } from '../known/types.js'
import { isTestClass } from '../registration/test-classes.js'
import { dependenciesOf } from './dependencies.js'
import { type BeanNode, classOf, dependenciesOfPoint, nodesOf } from './dependency.js'

/** Past this many, one of them is all but sure to be in a library's sight. */
const MAX_DEPENDANTS = 100

/** No library collects beans by these, as they only say how the object is set up and closed. */
const LIFECYCLE =
  /^org\.springframework\.(beans\.factory\.(InitializingBean|DisposableBean)|[\w.]*\.\w*Aware)$/
/** No library creates beans because of an annotation from these packages. */
const QUIET =
  /^(java|lombok|(jakarta|javax)\.(annotation|inject|transaction|validation)|org\.springframework\.(beans|cache|context|core|lang|scheduling|stereotype|transaction|validation|boot\.(autoconfigure|context)))\./

/** Whether no library can ask for the bean, nor for any bean that needs it. */
export const isOutOfLibrariesReach = memoised((program, start: BeanNode): boolean => {
  const all = new Set([start])
  for (const node of all) {
    const dependants = isInSight(program, node) ? undefined : dependantsOf(program, node)
    if (!dependants || all.size > MAX_DEPENDANTS) return false
    for (const each of dependants) all.add(each)
  }
  return true
})

function typesOf(program: Program, node: BeanNode): ResolvedType[] {
  return 'body' in node ? typesOfProduct(program, node) : [typeOfDeclaration(node)]
}

function isInSight(program: Program, node: BeanNode): boolean {
  const { types } = program
  if ('body' in node && !beanOf(program, node)) return true
  const { unit } = classOf(node).scope
  const isWanted = (name: string): boolean => {
    if (name === 'java.lang.Object' || types.locator.split(name) || LIFECYCLE.test(name)) {
      return false
    }
    if (!name.startsWith('java.')) return true
    return generationsAt(program, unit).some((each) => libraries.wantedTypes(each).has(name))
  }
  const isMarked = ({ annotations }: BeanNode): boolean =>
    annotations.some(({ type }) => !types.resolve(type).names.some((name) => QUIET.test(name)))
  return (
    isMarked(node) ||
    typesOf(program, node).some((type) => {
      const declaration = types.declarationOf(type)
      const own = declaration ? types.ancestryOf(declaration).seen : []
      const { names, isComplete } = supertypeNamesOf(program, type)
      const foreign = [...names].filter((name) => !own.some((each) => each.qualifiedName === name))
      return !isComplete || own.some(isMarked) || foreign.some(isWanted)
    })
  )
}

/** Undefined where a file that cannot be read for needs may have one. */
function dependantsOf(program: Program, node: BeanNode): BeanNode[] | undefined {
  const { types } = program
  const classPath = classPathOf(program, classOf(node).scope.unit.file)
  const names =
    'body' in node
      ? [node.name, ...(beanOf(program, node)?.names ?? [])]
      : [nameOfComponent(program, node) ?? node.name]
  const typeNames = typesOf(program, node)
    .flatMap((type) => [...supertypeNamesOf(program, type).names])
    .filter((name) => name !== 'java.lang.Object' && !LIFECYCLE.test(name))
  const words = unique([...typeNames.map(simpleName), ...names]).filter(Boolean)
  const units = classPath
    .sourcesMentioning(...words)
    .map((file) => (isJavaPath(file.path) ? types.unitOf(file) : undefined))
  const inXml = classPath.resourcesMentioning(...words).some(({ text }) => isBeanXml(text))
  if (inXml || units.includes(undefined)) return undefined
  const dependencies = (other: BeanNode): boolean =>
    other !== node && dependenciesOf(program, other).some(({ targets }) => targets.includes(node))
  const found: BeanNode[] = 'body' in node ? [] : beansIn(program, node).map(({ method }) => method)
  for (const type of units.flatMap((unit) => unit?.types ?? [])) {
    if (isTestClass(program, type) && beansIn(program, type).length === 0) continue
    const { file } = type.scope.unit
    const methods = type.methods.filter(
      (method) => !method.origin && words.some((word) => mentions(file.slice(method), word))
    )
    found.push(...methods.filter((method) => dependencies(method)))
    if (!isInjectedWith(program, type, node)) continue
    const holders = beansOfClass(program, type)
    // A class that nothing here makes a bean of is one that a library injects into.
    if (holders.length === 0) return undefined
    found.push(...holders)
  }
  return found
}

function isInjectedWith(program: Program, type: TypeDeclaration, node: BeanNode): boolean {
  return (
    injectionPointsOf(program, type).some((point) =>
      dependenciesOfPoint(program, point).some(({ targets }) => targets.includes(node))
    ) ||
    (hasAnnotation(program, type, DEPENDS_ON) &&
      dependenciesOf(program, type).some(({ targets }) => targets.includes(node)))
  )
}

function beansOfClass(program: Program, type: TypeDeclaration): BeanNode[] {
  const classPath = classPathOf(program, type.scope.unit.file)
  return nodesOf(beansOfType(classPath, typeOfDeclaration(type)).definitions)
}
