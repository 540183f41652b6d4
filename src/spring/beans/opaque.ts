// The beans of XML, of Kotlin or Groovy, and of code that registers them. Only XML is parsed, so one
// of the others may turn out to be none.

import { placeOfText } from '../../java/evidence.js'
import type { TypeReference } from '../../java/model.js'
import { isSubtype } from '../../java/resolve/subtyping.js'
import { type ResolvedType, typeNamed } from '../../java/resolve/types.js'
import { simpleName, sketchedMethods, type SketchedType } from '../../java/syntax/sketch/sketch.js'
import { asPattern } from '../../support/patterns.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { Location, SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import type { MethodBean } from './bean-methods.js'
import { isMarked, stereotypesIn } from './candidates.js'
import { type ClassPath, perClassPath } from './class-path.js'
import type { OpaqueBean } from './definition.js'
import { classGivenBy, namesGivenBy, type XmlElementOfBeans, xmlElementsIn } from './xml.js'

/** Code that names one of these can define beans that no annotation shows. */
const REGISTERING = `registerSingleton registerBean registerBeanDefinition registerAlias
  registerResolvableDependency registerWithGeneratedName includeFilters`.split(/\s+/)

/** The ways in which a factory post-processor changes a definition that it names. */
const EDITING = [
  'removeBeanDefinition',
  'getBeanDefinition',
  'AbstractDependsOnBeanFactoryPostProcessor'
]

export const opaqueBeansNamed = perClassPath((classPath, name: string): OpaqueBean[] => {
  const quoted = `"${name}"`
  // `@Bean fun pool()`, or the name in a string
  const inOtherLanguage = new RegExp(
    `@Bean\\b[^{=]{0,300}?\\b${asPattern(name)}\\s*\\(|${asPattern(quoted)}`
  )
  // `registry.registerBeanDefinition("pool", …)`, or a constant or list that may lead there
  const mayRegister = (statement: string): boolean =>
    statement.includes(quoted) && /\bregister|\bString\b[^(]*=|\.of\(|asList\(/.test(statement)
  return [
    ...xmlElementsIn(classPath, name)
      .filter((each) => namesGivenBy(each).includes(name))
      .map(fromXml),
    ...registrarsIn(classPath)
      .filter(({ text }) => text.includes(quoted) && text.split(';').some(mayRegister))
      .map((file) => fromText(file, quoted)),
    ...foreignBeanFilesIn(classPath)
      .filter(({ text }) => inOtherLanguage.test(text))
      .map((file) => fromText(file, name))
  ]
})

/** `names` are the simple names of the type and of its subtypes in the repository. */
export function opaqueBeansOfType(
  classPath: ClassPath,
  wanted: ResolvedType,
  names: readonly string[]
): OpaqueBean[] {
  const { types } = classPath.program
  const from = wanted.from ?? wanted.declaration?.scope.unit
  const isOwn = wanted.dimensions === 0 && types.declarationOf(wanted) !== undefined
  const fits = (element: XmlElementOfBeans): boolean => {
    const name = classGivenBy(element)
    if (name === undefined || (isOwn && !names.includes(simpleName(name.replaceAll('$', '.'))))) {
      return false
    }
    return isSubtype(types, { ...typeNamed(name), from }, wanted) === true
  }
  const naming = (files: readonly SourceFile[]): OpaqueBean[] =>
    files.flatMap((file) => {
      const name = names.find((each) => mentions(file.text, each))
      return name === undefined ? [] : fromText(file, name)
    })
  return [
    ...xmlElementsIn(classPath).filter(fits).map(fromXml),
    ...naming(registrarsIn(classPath)),
    ...naming(foreignBeanFilesIn(classPath))
  ]
}

/** Whether there may be opaque beans whose types do not show. */
export function hasOpaqueBeans(classPath: ClassPath): boolean {
  return [xmlElementsIn, registrarsIn, foreignBeanFilesIn].some(
    (find) => find(classPath).length > 0
  )
}

export function mayHaveOpaquePrimary(classPath: ClassPath): boolean {
  const marks = classPath.withComposed(['Primary'])
  // Such a class is a bean if it is imported, and no search of the candidates finds it.
  const lacksStereotype = (type: SketchedType): boolean =>
    isMarked(marks)(type) &&
    !isMarked(stereotypesIn(classPath, undefined))(type) &&
    !type.words.includes('interface')
  return (
    classPath.typesInFilesMentioning(...marks).some(lacksStereotype) ||
    xmlElementsIn(classPath, 'primary').some(({ attributes }) => attributes.primary === 'true') ||
    classPath.sourcesMentioning('Primary').some(({ path }) => !isJavaPath(path)) ||
    registrarsIn(classPath).some(({ text }) => /primary/i.test(text))
  )
}

export function registrarsIn(classPath: ClassPath): SourceFile[] {
  return classPath.sourcesMentioning(...REGISTERING)
}

const LOOKS_UP_DEFINITION = /(get|remove)BeanDefinition\((?!\))|AbstractDependsOn/

/** `registry.removeBeanDefinition("pool")`, `name.equals("pool")`, `super("pool")`, or a list of names. */
const PICKING_BY_NAME = new RegExp(
  String.raw`(${EDITING.join('|')})\((?!\))|equals|case |super\(|\.of\(|asList\(|\[\]`
)

/** The files that change bean definitions and name this one. `place` is where one picks it for that. */
export function editsOfDefinition(
  classPath: ClassPath,
  { names }: MethodBean
): { file: SourceFile; place?: Location }[] {
  return classPath.sourcesMentioning(...EDITING).flatMap((file) =>
    names
      .map((name) => `"${name}"`)
      .filter((literal) => file.text.includes(literal))
      .map((literal) => {
        const assigned = new RegExp(`\\b(\\w+)\\s*=\\s*${asPattern(literal)}`, 'g')
        const holders = Array.from(file.text.matchAll(assigned), ([, holder = '']) => holder)
        // `stub(registry, "pool");` may do anything with the name.
        const helpers = isJavaPath(file.path) ? sketchedMethods(file).map(({ name }) => name) : ['']
        // Code that edits only the definitions that it is handed never goes by a name.
        const isPicked =
          LOOKS_UP_DEFINITION.test(file.text) &&
          file.text
            .split(/;|\)\s*(?:throws [\w., ]+)?\{/)
            .filter((each) => each.includes(literal) || holders.some((one) => mentions(each, one)))
            .some(
              (each) =>
                PICKING_BY_NAME.test(each) || helpers.some((name) => each.includes(`${name}(`))
            )
        return { file, place: isPicked ? placeOfText(file, literal) : undefined }
      })
  )
}

/** Where code may register an object that Spring injects for the type, ahead of any bean. */
export function resolvableDependenciesFor(classPath: ClassPath, type: TypeReference): Location[] {
  const literal = `${simpleName(type.name)}.class`
  return classPath
    .sourcesMentioning('registerResolvableDependency')
    .filter(({ text }) => mentions(text, literal))
    .map((file) => placeOfText(file, literal))
}

function foreignBeanFilesIn(classPath: ClassPath): SourceFile[] {
  return classPath.sourcesMentioning('Bean').filter(({ path }) => !isJavaPath(path))
}

function fromXml({ file, place }: XmlElementOfBeans): OpaqueBean {
  return { kind: 'opaque', file, place }
}

function fromText(file: SourceFile, text: string): OpaqueBean {
  return { kind: 'opaque', file, place: placeOfText(file, text) }
}
