import { platformAt } from '../../java/library/facts.js'
import type { CompilationUnit } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import { adviceOn } from '../advice.js'
import { type Application, applicationOf } from '../application.js'
import { isMarked } from '../bean-search.js'
import type { Loss } from './harm.js'

/** Annotations that ask for advice, and those that switch it on. */
const SWITCHES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^Transactional$/, ['EnableTransactionManagement']],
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
export function lostAdvice(program: Program, type: ResolvedType, at: CompilationUnit): Loss[] {
  const application = applicationOf(program, at.file)
  const isOnByDefault = (name: string): boolean =>
    name === 'Transactional' &&
    platformAt(program, at).usesBoot === true &&
    application.mentions(...DATABASE)
  return adviceOn(program, type, at)
    .filter(({ kind }) => kind === 'annotation')
    .filter(({ name }) => isSwitchedOn(application, name) || isOnByDefault(name))
    .filter(() => !application.mentions(...WEAVING))
    .map(({ name }) => ({ kind: 'advice', annotation: name }))
}

function isSwitchedOn(application: Application, annotation: string): boolean {
  const [, switches = []] = SWITCHES.find(([pattern]) => pattern.test(annotation)) ?? []
  return application.typesInFilesMentioning(...switches).some(isMarked(new Set(switches)))
}
