// Which beans a `@Qualifier` selects by a label of their own, rather than by their name.

import { sketchedStrings } from '../java/sketch/constants.js'
import { simpleName, type SketchedAnnotation, type SketchedType } from '../java/sketch/sketch.js'
import { type Annotated, attributeOf, findAnnotation } from './annotations.js'
import { type Application, perApplication } from './application.js'
import { type Definitions, definitionsOf, isMarked, sightingsOf } from './bean-search.js'
import type { Bean } from './beans.js'
import { isSameBean } from './candidates.js'
import { NAMED, QUALIFIER } from './catalogue.js'

/** Whether `@Qualifier` with the bean's name may select something else as well. */
export function isLabelTaken(application: Application, bean: Bean): boolean {
  const { program } = application
  const isClaim = (holder: Annotated): boolean => {
    const merged = [QUALIFIER, ...NAMED].flatMap(
      (name) => findAnnotation(program, holder, name) ?? []
    )
    const values = merged.flatMap((each) => attributeOf(program, each, 'value')?.values ?? [])
    return values.some((value) => value === undefined || value === bean.names[0])
  }
  const { beans, components } = mayBeLabelled(application.entire, bean.names[0])
  return (
    beans.some((each) => !isSameBean(program, each, bean) && isClaim(each.definition)) ||
    components.some(isClaim)
  )
}

const LABELS = [QUALIFIER, ...NAMED].map(simpleName)

const mayBeLabelled = perApplication((application, label: string | undefined): Definitions => {
  const { locator } = application.program.types
  const { labels, sightings } = labelledIn(application, undefined)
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
    application,
    sightings.filter(({ type, method }) =>
      (method ?? type).annotations.some((each) => mayClaim(each, type))
    )
  )
})

const labelledIn = perApplication((application) => {
  const labels = application.withComposed(LABELS)
  const sightings = sightingsOf(application, application.beanFiles(labels))
  return {
    labels,
    sightings: sightings.filter(({ type, method }) => isMarked(labels)(method ?? type))
  }
})
