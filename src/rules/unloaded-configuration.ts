import { addToList, annotateAsConfiguration } from '../fixes/rewrites/loading.js'
import type { TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { annotationName, opaqueAnnotation } from '../spring/annotations/merged.js'
import {
  filesMeantToBeLoaded,
  mayBeUnloaded,
  type Unloaded,
  whyUnloaded
} from '../spring/registration/unloaded.js'
import { code } from '../support/prose.js'
import type { Location } from '../workspace/source-file.js'
import type { Report, Rule } from './rule.js'
import { assumedVersionNote } from './versions.js'

const IMPORTS_FILE = code('AutoConfiguration.imports')

export const unloadedConfiguration: Rule = {
  id: 'unloaded-configuration',
  defaultLevel: 'warning',
  title: 'Configuration class that Spring never loads',
  problem: 'never loaded',
  help: 'Spring Boot runs only the auto-configurations that an imports file lists, and from Spring Security 6 a scan skips a security class without `@Configuration`. Add the line, or the annotation.',

  mayReport: (file, screen) => mayBeUnloaded(screen, file),
  otherFilesIn: filesMeantToBeLoaded,

  check: ({ program, unit, formerly }) =>
    unit.types.flatMap((type): Report[] => {
      const reason = whyUnloaded(program, type)
      if (!reason) return []
      // An annotation processor may write the list, and a composed annotation may be a component.
      const unknown = opaqueAnnotation(program, type)
      const caveat = unknown
        ? ` That holds unless ${code(`@${annotationName(unknown)}`)}, which is not in the repository, registers it.`
        : ''
      const message = describe(program, type, reason) + caveat
      return [
        {
          span: type.nameSpan,
          type,
          caller: '',
          callee: type.name,
          isDoubtful: unknown !== undefined,
          describe: () => ({ message, harms: [] }),
          remedy: () =>
            reason.kind === 'unscanned'
              ? annotateAsConfiguration(program, type)
              : addToList(program, type, reason.list, reason.list && formerly(reason.list)),
          causes: () => placesDeciding(type, reason).map((location) => ({ location, message }))
        }
      ]
    })
}

function describe(program: Program, type: TypeDeclaration, reason: Unloaded): string {
  const name = code(type.name)
  const version = assumedVersionNote(program, type.scope.unit)
  if (reason.kind === 'unscanned') {
    const annotation = code(`@${annotationName(reason.annotation)}`)
    return `The application runs without the security rules of ${name}. From Spring Security 6, ${annotation} is not a ${code('@Configuration')}, so the scan skips the class.${version}`
  }
  return reason.outdated
    ? `${name} never runs. It is only in ${code('spring.factories')}, and from Spring Boot 3 an auto-configuration has to be in ${IMPORTS_FILE}.${version}`
    : `${name} never runs. This module's ${IMPORTS_FILE} does not list it, and nothing in the repository imports it.`
}

function placesDeciding(type: TypeDeclaration, reason: Unloaded): Location[] {
  if (reason.kind === 'unscanned') {
    return [type.scope.unit.file.locate({ start: type.start, end: type.nameSpan.end })]
  }
  const { list, outdated } = reason
  return [
    ...(list ? [list.locate({ start: 0, end: list.text.length })] : []),
    ...(outdated ? [outdated.file.locate(outdated)] : [])
  ]
}
