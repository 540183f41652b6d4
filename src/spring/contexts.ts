import { platformAt } from '../java/library/facts.js'
import type { TypeDeclaration } from '../java/model.js'
import { memoised } from '../java/program.js'
import { hasAnnotation } from './annotations.js'
import type { Application } from './application.js'
import { routesOf } from './registration.js'

const BOOT_CONFIGURATION = 'org.springframework.boot.SpringBootConfiguration'

/** The classes that a context is started from. */
type Start = readonly TypeDeclaration[]

/** Whether a bean of one class may replace a namesake of the other, in a context that has both. */
export function mayOverrideEachOther(
  application: Application,
  a: TypeDeclaration,
  b: TypeDeclaration
): boolean {
  const { program } = application
  const [ours, theirs] = [startsOf(program, a), startsOf(program, b)]
  if (!ours || !theirs) return true
  const shared = ours.filter((start) => theirs.some((other) => isSameStart(start, other)))
  // Spring Boot refuses two definitions of one name, so where it starts, one is not active.
  const { boot } = platformAt(program, b.scope.unit)
  const refuses =
    boot !== undefined &&
    (boot.major > 2 || (boot.major === 2 && boot.minor >= 1)) &&
    !application.mentions(
      'allow-bean-definition-overriding',
      'allowBeanDefinitionOverriding',
      'setAllowBeanDefinitionOverriding'
    )
  return shared.some(
    (start) => !refuses || !start.some((each) => hasAnnotation(program, each, BOOT_CONFIGURATION))
  )
}

/** Undefined where the repository does not show every context that the class may be in. */
const startsOf = memoised((program, type: TypeDeclaration): Start[] | undefined => {
  const starts: Start[] = []
  const classes = new Set([type])
  for (const each of classes) {
    const routes = routesOf(program, each)
    const heirs = program.usages.subtypesOf(each).items
    const isApplication = hasAnnotation(program, each, BOOT_CONFIGURATION)
    if (each.kind === 'annotation' || (routes.length + heirs.length === 0 && !isApplication))
      return undefined
    if (isApplication) starts.push([each])
    for (const heir of heirs) classes.add(heir)
    for (const route of routes) {
      if (route.kind === 'listed') starts.push(route.beside)
      else if ('by' in route) classes.add(route.by)
      else return undefined
    }
  }
  return starts
})

function isSameStart(a: Start, b: Start): boolean {
  return a.length === b.length && a.every((each) => b.includes(each))
}
