import type { Method, TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import type { ResolvedType } from '../java/resolve/types.js'
import type { SourceFile } from '../workspace/source-file.js'
import type { MethodBean } from './beans/bean-methods.js'
import { beansNamed } from './beans/by-name.js'
import { type BeansOfType, beansOfType } from './beans/by-type.js'
import { type ClassPath, classPathOf } from './beans/class-path.js'
import type { BeanDefinition } from './beans/definition.js'
import { dependenciesOf } from './graph/dependencies.js'
import type { BeanNode, Dependency } from './graph/dependency.js'
import { type Exposure, exposuresOf } from './processors/exposures.js'
import { type PostProcessor, postProcessorsIn } from './processors/search.js'
import type { Registration } from './registration/registration.js'
import { isRegisteredWith, registrationsOf } from './registration/registrations.js'

/**
 * What the repository shows of the application that a file belongs to. Each query is lazy, and notes
 * its blind spots (see support/blind-spots.ts), so absence is no items and no blind spots.
 */
export interface Application {
  readonly program: Program
  readonly classPath: ClassPath
  /** Those with this name or alias, the nearest first. */
  beansNamed(name: string): readonly BeanDefinition[]
  /** Type arguments aside. */
  beansOfType(type: ResolvedType): BeansOfType
  /** Every way for Spring to register this very class. */
  registrationsOf(type: TypeDeclaration): readonly Registration[]
  /** Whether a context that has `a` has `b`. */
  together(a: TypeDeclaration, b: TypeDeclaration): 'always' | 'possibly' | 'never'
  postProcessors(): readonly PostProcessor[]
  /** What has to exist, or is asked for, while the bean is created. */
  dependenciesOf(node: BeanNode): readonly Dependency[]
  /** What the container may hand over in place of the object itself, or of a factory's `product`. */
  exposuresOf(bean: MethodBean, product?: ResolvedType): readonly Exposure[]
}

export function applicationOf(program: Program, file: SourceFile): Application {
  const classPath = classPathOf(program, file)
  return {
    program,
    classPath,
    beansNamed: (name) => beansNamed(classPath, name, file),
    beansOfType: (type) => beansOfType(classPath, type),
    registrationsOf: (type) => registrationsOf(program, type),
    together: (a, b) => {
      const isAlways = isRegisteredWith(program, b, a)
      return isAlways ? 'always' : isAlways === false ? 'never' : 'possibly'
    },
    postProcessors: () => postProcessorsIn(classPath, file),
    dependenciesOf: (node) => dependenciesOf(program, node),
    exposuresOf: (bean, product) => exposuresOf(classPath, bean, product)
  }
}

export function applicationAt(program: Program, { owner }: Method): Application {
  return applicationOf(program, owner.scope.unit.file)
}
