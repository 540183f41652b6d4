// A bean that is created while Spring registers its post-processors is injected, bound and
// initialised as usual. It misses those that are registered later.

import { supertypeNamesOf } from '../../java/library/ancestry.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { mentions } from '../../workspace/word-search.js'
import { allAnnotations, annotationName } from '../annotations/merged.js'
import { beanOf } from '../beans/bean-methods.js'
import { classPathOf } from '../beans/class-path.js'
import { typesOfProduct } from '../beans/products.js'
import { type BeanNode, classOf } from '../graph/dependency.js'
import { LATE_CALLBACKS } from '../known/early.js'
import { adviceOn } from '../processors/advice.js'
import { hooksOf } from '../processors/hooks.js'
import { postProcessorsIn } from '../processors/search.js'

/** Whether the repository shows something that a post-processor would have done for the bean. */
export function awaitsProcessing(program: Program, node: BeanNode): boolean {
  if ('body' in node && !beanOf(program, node)) return false
  const { unit } = classOf(node).scope
  const types = 'body' in node ? typesOfProduct(program, node) : [typeOfDeclaration(node)]
  const names = 'body' in node ? (beanOf(program, node)?.names ?? []) : []
  const isAdvised = (type: ResolvedType): boolean =>
    adviceOn(program, type, unit, names).some(
      ({ kind, at, mayPassOver }) => kind === 'annotation' || (at !== undefined && !mayPassOver)
    )
  const classPath = classPathOf(program, unit.file)
  const hooks = hooksOf(program, postProcessorsIn(classPath, unit.file))
  return types.some(
    (type) =>
      isAdvised(type) ||
      hasLateCallback(program, type) ||
      hooks.some((hook) => mayActOn(program, hook, type, names))
  )
}

function hasLateCallback(program: Program, type: ResolvedType): boolean {
  const { types } = program
  const declaration = types.declarationOf(type)
  return (declaration ? types.ancestryOf(declaration).seen : [])
    .flatMap(({ methods }) => methods)
    .flatMap((method) => allAnnotations(program, method))
    .some(({ innermost }) => LATE_CALLBACKS.test(annotationName(innermost)))
}

/** A hook that picks by `instanceof` passes over a bean of which its class names nothing. */
function mayActOn(
  program: Program,
  hook: Method,
  type: ResolvedType,
  names: readonly string[]
): boolean {
  const { calls, assignments, creations } = hook.body
  if (calls.length + assignments.length + creations.length === 0) return false
  const { file } = hook.owner.scope.unit
  const supertypes = [...supertypeNamesOf(program, type).names].map(simpleName)
  return (
    !mentions(file.slice(hook), 'instanceof') ||
    [...supertypes.filter((name) => name !== 'Object'), ...names].some((name) =>
      mentions(file.slice(hook), name)
    )
  )
}
