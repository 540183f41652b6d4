import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isJavaPath, isSourcePath } from '../../workspace/file-kinds.js'
import { SourceFile } from '../../workspace/source-file.js'
import { readable } from '../../workspace/workspace.js'
import { type ClassPath, perClassPath } from '../beans/class-path.js'
import type { BeanSource } from '../beans/definition.js'
import { registrationsOf } from './registrations.js'
import { isTestClass } from './test-classes.js'

/** What may directly have Spring read the source: the scan that finds a class, the test that names an XML file. */
export const loadersOf = perClassPath((classPath, source: BeanSource): readonly BeanSource[] => {
  if (!(source instanceof SourceFile)) return loadersOfClass(classPath.program, source)
  // A file that names a class to Spring does so whenever one of its own classes is used.
  if (isJavaPath(source.path)) {
    const types = classPath.program.types.unitOf(source)?.types ?? []
    return types.filter(({ placement }) => placement === 'top-level')
  }
  // Any scan may find a Kotlin or Groovy class.
  return isSourcePath(source.path)
    ? classPath.sourcesMentioning('SpringBootApplication', 'ComponentScan')
    : loadersOfXml(classPath, source)
})

function loadersOfClass(program: Program, type: TypeDeclaration): readonly BeanSource[] {
  const { types, usages } = program
  // `@EnablePools` imports its configuration wherever it is written.
  if (type.kind === 'annotation') return usages.filesNaming(type)
  const registrars = registrationsOf(program, type).flatMap((each): readonly BeanSource[] =>
    'by' in each ? [each.by] : readable(types.locator.workspace, [each.path])
  )
  // A test's context is made of what it and its base classes name.
  const tests = isTestClass(program, type)
    ? types.ancestryOf(type).seen.map(({ scope }) => scope.unit.file)
    : []
  return [...registrars, ...usages.subtypesOf(type).items, ...tests]
}

function loadersOfXml(classPath: ClassPath, xml: SourceFile): SourceFile[] {
  const name = posix.basename(xml.path, '.xml')
  // `web.xml` loads `applicationContext.xml` and `x-servlet.xml` by default, and `XTest` loads `XTest-context.xml`.
  const byDefault = /^(.+)-context$|^applicationContext$|-servlet$/.exec(name)
  const test = byDefault?.[1]
  const loadsByDefault = (path: string): boolean =>
    byDefault !== null && (path.endsWith('/web.xml') || posix.basename(path, '.java') === test)
  const loadsByGlob = (text: string): boolean =>
    (text.match(/(?<![\w*-])[\w*-]+\.xml/g) ?? []).some(
      (glob) => glob.includes('*') && picomatch.isMatch(`${name}.xml`, glob)
    )
  const words = ['.xml', ...(byDefault ? [test ?? 'web-app'] : [])]
  return [...classPath.sourcesMentioning(...words), ...classPath.resourcesMentioning(...words)]
    .filter((file) => file !== xml)
    .filter(
      ({ path, text }) => text.includes(`${name}.xml`) || loadsByDefault(path) || loadsByGlob(text)
    )
}
