import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isInTestSources, isTestPath } from '../../java/source-sets.js'
import { moduleOf } from '../../libraries/versions/modules.js'
import { classPathOf } from '../beans/class-path.js'
import { isAutoConfiguration } from '../beans/defaults.js'

/** Whether the class belongs to a starter, or to a library that no application of the repository has. */
export function isPublished(program: Program, type: TypeDeclaration): boolean {
  if (isInTestSources(type)) return false
  const classPath = classPathOf(program, type.scope.unit.file)
  const starts = [
    ...classPath.sourcesMentioning(
      'SpringBootApplication',
      'SpringApplication',
      'WebApplicationInitializer'
    ),
    ...classPath.resourcesMentioning('ContextLoaderListener', 'DispatcherServlet')
  ].filter(({ path }) => !isTestPath(path))
  const { workspace } = program.types.locator
  const module = moduleOf(workspace, type.scope.unit.file.path)
  if (starts.some(({ path }) => moduleOf(workspace, path) === module)) return false
  return starts.length === 0 || isAutoConfiguration(classPath, type)
}
