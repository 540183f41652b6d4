// How a file starts a context. Only its text shows that, so each answer is a "may".

import { posix } from 'node:path'
import type { Program } from '../../java/program.js'
import { isSourcePath } from '../../workspace/file-kinds.js'
import { SourceFile } from '../../workspace/source-file.js'
import { hasAnnotation } from '../annotations/merged.js'
import type { BeanSource } from '../beans/definition.js'
import { BOOT_CONFIGURATION } from '../known/types.js'

/** A `main` method, a test, a deployment descriptor or Spring Boot's application class. */
export function startsContext(program: Program, source: BeanSource): boolean {
  return source instanceof SourceFile
    ? isSourcePath(source.path) || isDeploymentDescriptor(source)
    : isBootApplication(program, source)
}

export function isBootApplication(program: Program, source: BeanSource): boolean {
  return !(source instanceof SourceFile) && hasAnnotation(program, source, BOOT_CONFIGURATION)
}

export function startsWithBoot(program: Program, source: BeanSource): boolean {
  return source instanceof SourceFile ? usesBoot(source) : isBootApplication(program, source)
}

/** `new AnnotationConfigApplicationContext(…)`, `@ContextConfiguration` or `web.xml`. */
export function startsWithoutBoot(source: BeanSource): boolean {
  if (!(source instanceof SourceFile)) return false
  const namesContext = /ContextConfiguration|SpringJUnit\w*Config|ApplicationContext|Initializer/
  return (
    isDeploymentDescriptor(source) ||
    (isSourcePath(source.path) && !usesBoot(source) && namesContext.test(source.text))
  )
}

/** A list of auto-configurations, and a Boot test that names no classes, add to whichever application starts. */
export function joinsAnyBootApplication(source: BeanSource): boolean {
  if (!(source instanceof SourceFile)) return false
  const { text } = source
  const isBootTest = usesBoot(source) && text.includes('springframework.boot.test')
  return (
    isListOfAutoConfigurations(source) ||
    (isBootTest && !/@SpringBootTest\([^)]*\bclasses\b/.test(text))
  )
}

export function isListOfAutoConfigurations(source: BeanSource): boolean {
  return source instanceof SourceFile && /\.(factories|imports)$/.test(source.path)
}

function usesBoot({ text }: SourceFile): boolean {
  return /\bspringframework\.boot\.(SpringApplication|builder\.|test\.(context\.SpringBootTest|autoconfigure\.))/.test(
    text
  )
}

function isDeploymentDescriptor({ path }: SourceFile): boolean {
  return posix.basename(path) === 'web.xml'
}
