// How a message speaks of a version of Spring that the build does not settle.

import { platformAt } from '../java/library/facts.js'
import type { CompilationUnit } from '../java/model.js'
import type { Program } from '../java/program.js'
import { code } from '../support/prose.js'

const SETTING = code('spring-boot')

/** A remark to put in brackets. */
export const UNSETTLED = `the build does not settle the version, and the setting ${SETTING} can`

/** For a result that another version would not have. A sentence to append, with the space before it. */
export function assumedVersionNote(program: Program, unit: CompilationUnit): string {
  const { from, boot } = platformAt(program, unit).assumed ?? {}
  if (!boot) return ''
  const source =
    from === 'setting'
      ? `the setting ${SETTING}`
      : `its Maven plugin. The setting ${SETTING} overrules that`
  return ` This assumes Spring Boot ${boot.major}.${boot.minor}, from ${source}.`
}
