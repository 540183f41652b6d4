import { dottedName } from '../declarations.js'
import type { Annotation, Constant, Declaration, TypeDeclaration, TypeReference } from '../model.js'
import { simpleName, type SketchedType } from '../syntax/sketch/sketch.js'

// Lombok runs before names are resolved, and knows its own annotations by the imports alone.

const PACKAGES: Partial<Record<string, string>> = {
  Accessors: 'lombok.experimental',
  Delegate: 'lombok.experimental',
  FieldDefaults: 'lombok.experimental',
  NonFinal: 'lombok.experimental',
  PackagePrivate: 'lombok.experimental',
  SuperBuilder: 'lombok.experimental',
  Tolerate: 'lombok.experimental',
  UtilityClass: 'lombok.experimental',
  CommonsLog: 'lombok.extern.apachecommons',
  Flogger: 'lombok.extern.flogger',
  JBossLog: 'lombok.extern.jbosslog',
  Log: 'lombok.extern.java',
  Log4j: 'lombok.extern.log4j',
  Log4j2: 'lombok.extern.log4j',
  Slf4j: 'lombok.extern.slf4j',
  XSlf4j: 'lombok.extern.slf4j'
}

export function lombokAnnotation(
  { annotations }: Declaration,
  name: string
): Annotation | undefined {
  return annotations.find(({ type }) => means(type, `${PACKAGES[name] ?? 'lombok'}.${name}`))
}

/** Whether the reference means that type, as far as its file's imports show. */
export function means({ name, scope }: TypeReference, qualifiedName: string): boolean {
  if (name !== simpleName(qualifiedName)) return name === qualifiedName
  const { imports, packageName } = scope.unit
  const single = imports.find((each) => !each.isWildcard && simpleName(each.name) === name)
  if (single) return single.name === qualifiedName
  const packages = [packageName, ...imports.flatMap((each) => (each.isWildcard ? each.name : []))]
  return packages.some((each) => `${each}.${name}` === qualifiedName)
}

/** `var`, and Lombok's `val`. */
export function isInferred(type: TypeReference): boolean {
  return type.name === 'var' || means(type, 'lombok.val') || means(type, 'lombok.var')
}

/** Lombok reads only literals and enum constants. The latter are given by name. */
export function settingOf(annotation: Annotation | undefined, name: string): Constant | undefined {
  return lombokSettingsOf(annotation, name)?.[0]
}

export function lombokSettingsOf(
  annotation: Annotation | undefined,
  name: string
): Constant[] | undefined {
  const value = annotation?.attributes.get(name)?.value
  if (!value) return undefined
  return (value.kind === 'array' ? value.elements : [value]).map((each) =>
    each.kind === 'literal' ? (each.value ?? '') : simpleName(dottedName(each) ?? '')
  )
}

/** The modifiers of an `AccessLevel`. Undefined for `NONE`, which generates nothing. */
export function accessModifiers(level: Constant = 'PUBLIC'): string[] | undefined {
  if (level === 'NONE') return undefined
  return level === 'PACKAGE' || level === 'MODULE' ? [] : [String(level).toLowerCase()]
}

/** What `onMethod_ = @A` or `onMethod = @__(@A)` puts on the generated member. */
export function annotationsFor(
  annotation: Annotation | undefined,
  target: 'onConstructor' | 'onMethod' | 'onParam'
): Annotation[] {
  const attribute = annotation?.attributes.get(`${target}_`) ?? annotation?.attributes.get(target)
  return (attribute?.nested ?? []).flatMap((each) =>
    /^[_X]+$/.test(each.type.name) ? (each.attributes.get('value')?.nested ?? []) : each
  )
}

export function isFinalByLombok(type: TypeDeclaration): boolean {
  const isValue = lombokAnnotation(type, 'Value') && !lombokAnnotation(type, 'NonFinal')
  return type.kind === 'class' && Boolean(isValue ?? lombokAnnotation(type, 'UtilityClass'))
}

/** Whether Lombok may make the class final, or give it a private constructor. */
export function mayBeClosedByLombok({ annotations }: SketchedType): boolean {
  return annotations.some(
    ({ name, attributes }) =>
      ['Value', 'UtilityClass'].includes(simpleName(name)) ||
      Object.entries(attributes)
        .flat(2)
        .some((token) => /^(PRIVATE|staticName|staticConstructor)$/.test(token ?? ''))
  )
}
