import { enclosingTypes } from '../java/declarations.js'
import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { constantOf } from '../java/resolve/values.js'
import { simpleName, type SketchedDeclaration } from '../java/sketch/sketch.js'
import { groupBy } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import type { SourceFile } from '../workspace/source-file.js'
import { elementsOf, findAnnotation, writtenValue } from './annotations.js'
import { type Application, perApplication } from './application.js'
import {
  type Definitions,
  definitionsOf,
  type Sighting,
  sightingsIn,
  stereotypesIn
} from './bean-search.js'
import { COMPONENT, NAMED } from './catalogue.js'

/** Code that names one of these can define beans that no annotation shows. */
const REGISTERING = `registerSingleton registerBean registerBeanDefinition registerAlias
  registerResolvableDependency registerWithGeneratedName includeFilters`.split(/\s+/)

/** The bean methods and components that have the name or alias. */
export const definitionsNamed = perApplication((application, name: string): Definitions => {
  const index = sightingsByName(application, undefined)
  const sightings = [name.toLowerCase(), ANY_NAME].flatMap((key) => index.get(key) ?? [])
  const { beans, components } = definitionsOf(application, sightings)
  return {
    beans: beans.filter(({ names }) => names.includes(name)),
    components: components.filter((type) => nameOfComponent(application.program, type) === name)
  }
})

/** The files that are not read for beans, yet may define one of that name: XML, Kotlin, a registrar. */
export const unreadDefinersOf = perApplication(
  (application, name: string): readonly SourceFile[] => {
    const escaped = name.replace(/[^\w]/g, '\\$&')
    const inXml = new RegExp(
      `\\b(?:id|alias)\\s*=\\s*["']${escaped}["']|<(?:\\w+:)?bean\\s[^>]*\\bname\\s*=\\s*["'][^"']*\\b${escaped}\\b`
    )
    const inOtherLanguage = new RegExp(`@Bean\\b[^{=]{0,300}?\\b${escaped}\\s*\\(|"${escaped}"`)
    const mayRegister = (statement: string): boolean =>
      statement.includes(`"${name}"`) &&
      /\bregister|\bString\b[^(]*=|\.of\(|asList\(/.test(statement)
    return [
      ...application
        .resourcesMentioning(name)
        .filter(({ text }) => isBeanXml(text) && inXml.test(text)),
      ...registrarsIn(application).filter(({ text }) => text.split(';').some(mayRegister)),
      ...application
        .sourcesMentioning('Bean')
        .filter(({ path, text }) => !isJavaPath(path) && inOtherLanguage.test(text))
    ]
  }
)

export function registrarsIn(application: Application): SourceFile[] {
  return application.sourcesMentioning(...REGISTERING)
}

export function isBeanXml(text: string): boolean {
  return text.includes('springframework.org/schema') || text.includes('<beans')
}

/** The stereotype's value, or else the name that a scan derives from the class's. */
export function nameOfComponent(program: Program, type: TypeDeclaration): string | undefined {
  const stereotypes = [COMPONENT, ...NAMED].flatMap(
    (name) => findAnnotation(program, type, name) ?? []
  )
  const [value] = stereotypes.flatMap(({ written }) => elementsOf(writtenValue(written, ['value'])))
  const given = value && constantOf(program.types, value, () => undefined)
  if (value && given !== '') return typeof given === 'string' ? given : undefined
  const name = enclosingTypes(type)
    .map((each) => each.name)
    .reverse()
    .join('.')
  return /^\p{Lu}{2}/u.test(name) ? name : name.replace(/^./, (first) => first.toLowerCase())
}

/** The key of those whose name only a parse can tell. */
const ANY_NAME = ''

const sightingsByName = perApplication((application): Map<string, Sighting[]> => {
  const marks = stereotypesIn(application, undefined)
  const keysOf = ({ name, annotations }: SketchedDeclaration, isMethod: boolean): string[] => {
    const naming = annotations.filter((each) => marks.has(simpleName(each.name)))
    const isGiven = naming.some((each) =>
      /[\w"]/.test(each.arguments.replace(OTHER_ATTRIBUTES, ''))
    )
    // An override, or a composed annotation, may have its name from elsewhere.
    const isIndirect = isMethod && !naming.some((each) => simpleName(each.name) === 'Bean')
    return isGiven || isIndirect ? [name, ANY_NAME] : [name]
  }
  const entries = sightingsIn(application, undefined).flatMap((sighting) =>
    keysOf(sighting.method ?? sighting.type, sighting.method !== undefined).map((key) => ({
      key,
      sighting
    }))
  )
  const groups = [...groupBy(entries, ({ key }) => key.toLowerCase())]
  return new Map(groups.map(([key, group]) => [key, group.map(({ sighting }) => sighting)]))
})

const OTHER_ATTRIBUTES =
  /\b(proxyBeanMethods|after|before|exclude|initMethod|destroyMethod) = (\{[^}]*\}|[^,]*)/g
