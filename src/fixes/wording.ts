import type { TypeReference } from '../java/model.js'
import { simpleName } from '../java/syntax/sketch/sketch.js'
import { isWritten } from '../java/synthetic.js'
import type { BlindSpot } from '../support/blind-spots.js'
import { code, reasonAsProse } from '../support/prose.js'
import type { MethodBean } from '../spring/beans/bean-methods.js'

// How messages name the user's own code.

export function typeText(type: TypeReference | undefined): string {
  if (!type) return 'Object'
  if (isWritten(type)) return type.scope.unit.file.slice(type).replace(/\s+/g, ' ')
  const parts = type.arguments.map(typeText).join(', ')
  if (type.name === '?') return type.bound ? `? ${type.bound} ${parts}` : '?'
  return `${simpleName(type.name)}${parts && `<${parts}>`}${'[]'.repeat(type.dimensions)}`
}

/** A sentence that names what was not read, and says why. */
export function describeUnread(spot: BlindSpot): string {
  if ('subject' in spot) {
    return `Too many files may define a ${code(spot.subject)} bean to read them all.`
  }
  if ('isLongFlow' in spot) return 'A value passes through too many classes to follow.'
  const { path, reason } = spot
  return path === '.'
    ? 'Only the changed files could be read.'
    : `${code(path)} was not read: ${reasonAsProse(reason)}.`
}

export function callOf({ method }: MethodBean): string {
  return `${method.name}(${method.parameters.length > 0 ? '…' : ''})`
}
