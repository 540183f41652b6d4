// Which beans a `@Qualifier` selects by a label of their own, rather than by their name.

import { sketchedStrings } from '../../java/syntax/sketch/constants.js'
import {
  simpleName,
  type SketchedAnnotation,
  type SketchedType
} from '../../java/syntax/sketch/sketch.js'
import { type Annotated, attributeOf, findAnnotation } from '../annotations/merged.js'
import { NAMED, QUALIFIER } from '../known/types.js'
import type { MethodBean } from './bean-methods.js'
import { candidatesAmong, definitionsOf, isMarked } from './candidates.js'
import { type ClassPath, perClassPath } from './class-path.js'
import { annotatedOf, type BeanDefinition, type ComponentBean, isSameBean } from './definition.js'

/** Another bean that `@Qualifier` with this one's name may select. */
export function rivalByLabel(classPath: ClassPath, bean: MethodBean): BeanDefinition | undefined {
  const { program } = classPath
  const isClaim = (holder: Annotated): boolean => {
    const merged = [QUALIFIER, ...NAMED].flatMap(
      (name) => findAnnotation(program, holder, name) ?? []
    )
    const values = merged.flatMap((each) => attributeOf(program, each, 'value')?.values ?? [])
    return values.some((value) => value === undefined || value === bean.names[0])
  }
  return mayBeLabelled(classPath, bean.names[0]).find(
    (each) => !isSameBean(program, each, bean) && isClaim(annotatedOf(each))
  )
}

const LABELS = [QUALIFIER, ...NAMED].map(simpleName)

const mayBeLabelled = perClassPath(
  (classPath, label: string | undefined): (MethodBean | ComponentBean)[] => {
    const { locator } = classPath.program.types
    const { labels, candidates } = labelledIn(classPath, undefined)
    const mayClaim = ({ name, attributes }: SketchedAnnotation, within: SketchedType): boolean => {
      if (!LABELS.includes(simpleName(name))) {
        if (!labels.has(simpleName(name))) return false
        // A composed qualifier has its label from an element, or from what it is composed of.
        const [type, other] = locator.sketchesFor(name, within.file)
        if (!type || other || type.methods.length > 0) return true
        return type.annotations.some((meta) =>
          LABELS.includes(simpleName(meta.name))
            ? mayClaim(meta, type)
            : labels.has(simpleName(meta.name))
        )
      }
      const values = sketchedStrings(locator, attributes.value ?? [], within)
      return values?.some((value) => value === label) ?? true
    }
    return definitionsOf(
      classPath,
      candidates.filter(({ type, method }) =>
        (method ?? type).annotations.some((each) => mayClaim(each, type))
      ),
      { subject: label ?? '' }
    )
  }
)

const labelledIn = perClassPath((classPath) => {
  const labels = classPath.withComposed(LABELS)
  const candidates = candidatesAmong(classPath, classPath.beanFiles(labels))
  return {
    labels,
    candidates: candidates.filter(({ type, method }) => isMarked(labels)(method ?? type))
  }
})
