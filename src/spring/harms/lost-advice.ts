import { platformAt } from '../../java/library/facts.js'
import type { CompilationUnit, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import { hasAnnotation } from '../annotations/merged.js'
import { SCHEDULED } from '../known/types.js'
import { adviceOn } from '../processors/advice.js'
import { type ClassPath, classPathOf } from '../beans/class-path.js'
import { isMarked } from '../beans/candidates.js'
import type { HarmToObject } from './harm.js'

/** Annotations that ask for advice, and those that switch it on. */
const SWITCHES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^Transactional$/, ['EnableTransactionManagement']],
  [/^Scheduled$/, ['EnableScheduling']],
  [/^Async$/, ['EnableAsync']],
  [/^Cach(eable|ePut|eEvict|ing)$/, ['EnableCaching']],
  [/^Retryable$/, ['EnableRetry', 'EnableResilientMethods']],
  [/^(Pre|Post)(Authorize|Filter)$/, ['EnableMethodSecurity', 'EnableReactiveMethodSecurity']]
]

/** Spring Boot switches transactions on by itself where there is a database. */
const DATABASE = ['JpaRepository', 'EntityManager', 'JdbcTemplate', 'JdbcClient', 'datasource']

/** Advice that is woven into the class reaches every instance. */
const WEAVING = ['ASPECTJ', 'EnableLoadTimeWeaving', 'load-time-weaver']

/** Only the advice that the bean itself gets. Whether a pointcut matches is never sure enough. */
export function lostAdvice(
  program: Program,
  type: ResolvedType,
  at: CompilationUnit
): HarmToObject[] {
  const classPath = classPathOf(program, at.file)
  const isOnByDefault = (name: string): boolean =>
    name === 'Transactional' &&
    platformAt(program, at).usesBoot === true &&
    classPath.mentions(...DATABASE)
  return adviceOn(program, type, at)
    .filter(({ kind }) => kind === 'annotation')
    .filter(({ name }) => isSwitchedOn(classPath, name) || isOnByDefault(name))
    .filter(() => !classPath.mentions(...WEAVING))
    .map(({ name }) => ({ kind: 'advice', annotation: name }))
}

/** A post-processor of the same phase as those for advice sets these up. */
export function lostSchedule(
  program: Program,
  classes: readonly TypeDeclaration[],
  at: CompilationUnit
): HarmToObject[] {
  const isLost =
    classes.some(({ methods }) =>
      methods.some((each) => hasAnnotation(program, each, SCHEDULED))
    ) && isSwitchedOn(classPathOf(program, at.file), 'Scheduled')
  return isLost ? [{ kind: 'advice', annotation: 'Scheduled' }] : []
}

function isSwitchedOn(classPath: ClassPath, annotation: string): boolean {
  const [, switches = []] = SWITCHES.find(([pattern]) => pattern.test(annotation)) ?? []
  return classPath.typesInFilesMentioning(...switches).some(isMarked(new Set(switches)))
}
