import { constructorsOf, isStatic } from '../declarations.js'
import type { CompilationUnit, Declaration, TypeDeclaration, Variable } from '../model.js'
import { NO_SPAN, syntheticReference, syntheticVariable } from '../synthetic.js'
import { addAccessors } from './accessors.js'
import { accessModifiers, isFinalByLombok, lombokAnnotation, settingOf } from './annotations.js'
import { isOn, type LombokConfig } from './config.js'
import { addConstructors } from './constructors.js'

const LOGGERS = {
  CommonsLog: 'org.apache.commons.logging.Log',
  CustomLog: undefined,
  Flogger: 'com.google.common.flogger.FluentLogger',
  JBossLog: 'org.jboss.logging.Logger',
  Log: 'java.util.logging.Logger',
  Log4j: 'org.apache.log4j.Logger',
  Log4j2: 'org.apache.logging.log4j.Logger',
  Slf4j: 'org.slf4j.Logger',
  XSlf4j: 'org.slf4j.ext.XLogger'
}

/** Adds to a fresh model what Lombok adds before the compiler sees it. */
export function expandLombok(unit: CompilationUnit, config: LombokConfig): void {
  for (const type of unit.types) {
    if (unit.file.text.includes('Cleanup')) markCleanups(type)
    if (type.kind === 'class' || type.kind === 'enum') {
      if (isFinalByLombok(type)) addModifiers(type, ['final'])
      if (lombokAnnotation(type, 'UtilityClass')) makeMembersStatic(type)
      for (const field of type.fields) applyFieldDefaults(type, field, config)
      addConstructors(type, config)
      addAccessors(type, config)
    }
    addLogger(type, config)
  }
}

function applyFieldDefaults(type: TypeDeclaration, field: Variable, config: LombokConfig): void {
  if (isStatic(field) || field.name.startsWith('$')) return
  const defaults = lombokAnnotation(type, 'FieldDefaults')
  const isValue = lombokAnnotation(type, 'Value') !== undefined
  const isFinal =
    settingOf(defaults, 'makeFinal') ??
    (isValue || isOn(config, 'lombok.fielddefaults.defaultfinal'))
  if (isFinal && !lombokAnnotation(field, 'NonFinal')) addModifiers(field, ['final'])
  const isPrivate = isValue || isOn(config, 'lombok.fielddefaults.defaultprivate')
  const level = settingOf(defaults, 'level') ?? (isPrivate ? 'PRIVATE' : 'NONE')
  const hasAccess = ['public', 'protected', 'private'].some((word) => field.modifiers.has(word))
  if (!hasAccess && !lombokAnnotation(field, 'PackagePrivate')) {
    addModifiers(field, accessModifiers(level) ?? [])
  }
}

function makeMembersStatic(type: TypeDeclaration): void {
  const constructors: Declaration[] = constructorsOf(type)
  const nested = type.placement === 'member' ? [type] : []
  for (const member of [...nested, ...type.fields, ...type.methods, ...type.memberTypes]) {
    if (!constructors.includes(member)) addModifiers(member, ['static'])
  }
}

function addLogger(type: TypeDeclaration, config: LombokConfig): void {
  const [name = 'log'] = config['lombok.log.fieldname'] ?? []
  const isInstance = config['lombok.log.fieldisstatic']?.[0] === 'false'
  const modifiers = ['private', 'final', ...(isInstance ? [] : ['static'])]
  const scope = { unit: type.scope.unit, owner: type }
  for (const [annotation, logger] of Object.entries(LOGGERS)) {
    if (!lombokAnnotation(type, annotation) || type.fields.some((f) => f.name === name)) continue
    const written = logger === undefined ? undefined : syntheticReference(logger, scope)
    const field = syntheticVariable('field', { origin: 'lombok', name, modifiers }, written, scope)
    type.fields.push({ ...field, initializer: { ...NO_SPAN, kind: 'other' } })
  }
}

/** `@Cleanup` closes a local as `try` closes a resource. */
function markCleanups(type: TypeDeclaration): void {
  for (const local of type.methods.flatMap((method) => method.body.locals)) {
    if (local.initializer && lombokAnnotation(local, 'Cleanup')) {
      local.initializer.use = { kind: 'resource' }
    }
  }
}

function addModifiers(declaration: Declaration, words: readonly string[]): void {
  const added = words.map((word) => [word, NO_SPAN] as const)
  Object.assign(declaration, { modifiers: new Map([...added, ...declaration.modifiers]) })
}
