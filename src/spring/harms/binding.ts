import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { mentions } from '../../workspace/word-search.js'
import { readable } from '../../workspace/workspace.js'
import { classPathOf } from '../beans/class-path.js'
import { registrationsOf } from '../registration/registrations.js'
import { startsWithoutBoot } from '../registration/starts.js'

/** Each of these registers the post-processor that binds `@ConfigurationProperties`. */
const SWITCHES = [
  'EnableConfigurationProperties',
  'ConfigurationPropertiesScan',
  'ConfigurationPropertiesBindingPostProcessor',
  'EnableAutoConfiguration',
  'AutoConfiguration',
  'SpringBootApplication'
]
const PLAIN_STARTS = ['AnnotationConfigApplicationContext', 'ContextLoaderListener']

/** Whether the class is evidently started only in contexts that bind no bean's properties. */
export function isInPlainContext(program: Program, type: TypeDeclaration): boolean {
  const { file } = type.scope.unit
  const classPath = classPathOf(program, file)
  if (!classPath.mentions(...SWITCHES)) return classPath.mentions(...PLAIN_STARTS)
  if (SWITCHES.some((word) => mentions(file.text, word))) return false
  const registrations = registrationsOf(program, type)
  const isPlain = ({ text }: { text: string }): boolean =>
    !SWITCHES.some((word) => mentions(text, word))
  return (
    registrations.length > 0 &&
    registrations.every(
      (each) =>
        each.kind === 'listed' &&
        each.beside.every(({ scope }) => isPlain(scope.unit.file)) &&
        readable(program.types.locator.workspace, [each.path]).some(
          (starter) => startsWithoutBoot(starter) && isPlain(starter)
        )
    )
  )
}
