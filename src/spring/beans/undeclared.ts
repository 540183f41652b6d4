// The ways for a class of the repository to become a bean that no declaration of its type shows.

import { supertypeNamesOf } from '../../java/library/ancestry.js'
import type { CompilationUnit, TypeDeclaration, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isJdkType } from '../../java/resolve/subtyping.js'
import { isA } from '../../java/resolve/supertypes.js'
import { typeNamed, typeOfDeclaration } from '../../java/resolve/types.js'
import type { SketchedAnnotation } from '../../java/syntax/sketch/shapes.js'
import { simpleName, sketchOf } from '../../java/syntax/sketch/sketch.js'
import { unique } from '../../support/collections.js'
import { isBeanXml, isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { hasAnnotation, opaqueAnnotation } from '../annotations/merged.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { BOOT_CONDITIONS_ON_TYPES, FACTORY_BEAN } from '../known/types.js'
import { candidatesReturning, declarationsBehind, definitionsOf } from './candidates.js'
import { type ClassPath, perClassPath } from './class-path.js'
import { methodBeansIn } from './definition.js'
import { productsOf } from './products.js'
import { classGivenBy, type XmlElementOfBeans, xmlElementsIn } from './xml.js'

/**
 * Once a bean exists, Spring goes by its class rather than by its method's return type. So a bean that
 * is declared as an unrelated supertype may turn out to be of the type, or a factory of it.
 */
export function mayBeDisguised(
  classPath: ClassPath,
  type: TypeDeclaration,
  family: readonly TypeDeclaration[]
): boolean {
  const { program } = classPath
  const factories = factoryClassesIn(classPath, undefined)
  const classes = [...family, ...factories]
  const supertypesOf = (each: TypeDeclaration): string[] =>
    [...supertypeNamesOf(program, typeOfDeclaration(each)).names].map(simpleName)
  const searched = new Set([
    ...supertypesOf(type),
    ...classes.map(({ name }) => name),
    simpleName(FACTORY_BEAN)
  ])
  const disguises = unique(classes.flatMap(supertypesOf)).filter((name) => !searched.has(name))
  const candidates = disguises.flatMap((name) => candidatesReturning(classPath, name))
  return methodBeansIn(definitionsOf(classPath, candidates, { subject: type.name })).some(
    ({ method }) => {
      const products = productsOf(program, method)
      return (
        products.declared !== undefined || products.classes.some((each) => classes.includes(each))
      )
    }
  )
}

const factoryClassesIn = perClassPath((classPath): TypeDeclaration[] =>
  classPath
    .typesInFilesMentioning('getObjectType')
    .filter(({ methods }) => methods.some(({ name }) => name === 'getObjectType'))
    .flatMap((each) => declarationsBehind(classPath.program, each))
)

/** Whether XML or an import brings in a factory, whose product no declaration of a bean shows. */
export const hasUndeclaredFactories = perClassPath((classPath, from: CompilationUnit): boolean => {
  const { program } = classPath
  const mayBeFactory = (element: XmlElementOfBeans): boolean => {
    const name = classGivenBy(element)
    return name === undefined || isA(program, { ...typeNamed(name), from }, FACTORY_BEAN) !== false
  }
  return (
    xmlElementsIn(classPath).some((each) => each.tag === 'bean' && mayBeFactory(each)) ||
    factoryClassesIn(classPath, undefined).some((each) => isNamedToSpring(classPath, each))
  )
})

/** `@Import(Pool.class)`, `@SpringBootTest(classes = …)` or `context.register(Pool.class)`. */
export function isNamedToSpring({ program }: ClassPath, type: TypeDeclaration): boolean {
  const literal = `${type.name}.class`
  const takesClasses =
    /\b(SpringApplication\w*|\w+ContextRunner|AnnotationConfig\w+|Import\w*Selector)\b/
  const isInAnnotation = (file: SourceFile): boolean =>
    sketchOf(file)
      .types.flatMap((each) => [each, ...each.methods])
      .flatMap((each) => each.annotations)
      .filter((each) => !isBootCondition(program, each, file))
      .flatMap((each) => Object.values(each.attributes))
      .some((tokens) => tokens?.join('').includes(literal))
  return program.usages
    .filesNaming(type)
    .filter(({ path, text }) => isJavaPath(path) && text.includes(literal))
    .some((file) => isInAnnotation(file) || takesClasses.test(file.text))
}

/** `@ConditionalOnMissingBean(Pool.class)` names the class and registers nothing. */
function isBootCondition(
  { types }: Program,
  { name }: SketchedAnnotation,
  file: SourceFile
): boolean {
  return (
    BOOT_CONDITIONS_ON_TYPES.includes(simpleName(name)) &&
    types.locator.sketchesFor(name, file).length === 0
  )
}

/** By XML, in another language, as a mock, or by a library from an annotation or an interface. */
export function mayBeRegisteredUnseen(classPath: ClassPath, type: TypeDeclaration): boolean {
  const { program } = classPath
  const isLibraryMade =
    opaqueAnnotation(program, type) !== undefined ||
    hasAnnotation(program, type, CONFIGURATION_PROPERTIES) ||
    (type.kind === 'interface' && mayBeImplementedByLibrary(program, type))
  const isUnread = (file: SourceFile): boolean =>
    !isJavaPath(file.path) ||
    !sketchOf(file).wellFormed ||
    /@(Mock(ito)?|Spy|MockitoSpy|Test)Bean/.test(file.text)
  return (
    isLibraryMade ||
    program.usages.filesNaming(type).some(isUnread) ||
    classPath
      .resourcesMentioning(type.name)
      .some(({ path, text }) => isBeanXml(text) || path.includes('META-INF/'))
  )
}

/** A repository of Spring Data, a Feign client, a mapper or a gateway. */
function mayBeImplementedByLibrary({ types }: Program, type: TypeDeclaration): boolean {
  const isForeign = (each: TypeReference): boolean => !isJdkType(types, each)
  return (
    types.ancestryOf(type).unseen.some(isForeign) ||
    type.annotations.some((each) => isForeign(each.type))
  )
}
