import { COLLECTIONS } from '../java/jdk.js'
import type { TypeReference, Variable } from '../java/model.js'
import type { Program } from '../java/program.js'
import { simpleName } from '../java/sketch/sketch.js'
import { sameType } from '../java/resolve/subtyping.js'
import { annotationName } from './annotations.js'
import type { Bean } from './beans.js'
import { candidatesFor, isPrimary, isSameBean, mayBeOutranked, qualifierOf } from './candidates.js'
import { INJECTING, NAMED, QUALIFIER } from './catalogue.js'

/** Spring fills a parameter of such a type with every bean of its element type. */
export function isCollecting({ types }: Program, type: TypeReference): boolean {
  return type.dimensions > 0 || types.is(type, ...COLLECTIONS)
}

/** Whether Spring gives exactly this bean to the field or parameter. */
export function receivesBean(program: Program, point: Variable, bean: Bean): boolean {
  if (!point.type || hasOtherAnnotations(program, point)) return false
  const qualifier = qualifierOf(program, point)
  if (qualifier) {
    const labels = [...bean.names, qualifierOf(program, bean.definition)?.value]
    return qualifier.value !== undefined && labels.includes(qualifier.value)
  }
  if (isCollecting(program, point.type) || !bean.isDefaultCandidate) return false
  const { beans, components, complete } = candidatesFor(program, point.type)
  if (!beans.some((each) => isSameBean(each, bean))) return false
  const rivals = beans.filter((each) => !isSameBean(each, bean))
  if (isPrimary(program, bean)) return !rivals.some((rival) => isPrimary(program, rival))
  if (rivals.length + components.length > 0) return false
  if (complete) return true
  // A jar may have a bean of the type too, and then an unrelated name may be meant for that one.
  const [name, type] = [point.name.toLowerCase(), simpleName(point.type.name).toLowerCase()]
  const isNamedForIt =
    type.includes(name) || bean.names.some((each) => each.toLowerCase().includes(name))
  return isNamedForIt && !mayBeOutranked(program, bean, point.type)
}

/** Whether Spring gives the same value to both. */
export function receiveSameValue(program: Program, a: Variable, b: Variable): boolean {
  if (!a.type || !b.type) return false
  const { beans, components, complete } = candidatesFor(program, b.type)
  const [sole] = complete && beans.length === 0 && components.length === 1 ? components : []
  const isPlain = selectorsOf(program, a) + selectorsOf(program, b) === ''
  if (sole && isPlain && a.type.dimensions === 0 && program.types.declarationAt(a.type) === sole) {
    return true
  }
  if (beans.some((bean) => receivesBean(program, a, bean) && receivesBean(program, b, bean))) {
    return true
  }
  if (
    !sameType(program.types, a.type, b.type) ||
    selectorsOf(program, a) !== selectorsOf(program, b)
  ) {
    return false
  }
  const nameDecides =
    !isCollecting(program, b.type) &&
    selectorsOf(program, b) === '' &&
    beans.length + components.length > 1
  return a.name === b.name || !nameDecides
}

/** The annotations that bear on what is injected, as written. */
function selectorsOf({ types }: Program, point: Variable): string {
  return point.annotations
    .filter((each) => !types.is(each.type, ...INJECTING) || each.attributes.size > 0)
    .map((each) => point.scope.unit.file.slice(each).replace(/\s/g, ''))
    .sort()
    .join()
}

/** Such as `@Lazy`, `@Nullable`, `@Value` or a qualifier of the project's own. */
function hasOtherAnnotations({ types }: Program, point: Variable): boolean {
  return point.annotations.some(
    (each) =>
      !types.is(each.type, QUALIFIER, ...NAMED) &&
      !(types.is(each.type, ...INJECTING) && each.attributes.size === 0) &&
      !/^(NonNull|Nonnull|NotNull|SuppressWarnings)$/.test(annotationName(each))
  )
}
