import type { TypeReference } from '../java/model.js'
import type { Bean } from './beans.js'

// How messages name the user's own code.

export function typeText(type: TypeReference | undefined): string {
  return type ? type.scope.unit.file.slice(type).replace(/\s+/g, ' ') : 'Object'
}

export function callOf({ method }: Bean): string {
  return `${method.name}(${method.parameters.length > 0 ? '…' : ''})`
}
