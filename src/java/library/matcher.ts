import type { Call } from '../model.js'
import type { Program } from '../program.js'
import { staticImportOwners } from '../resolve/values.js'
import { supertypeNamesOf } from './ancestry.js'
import { receiverTypeOf } from './calls.js'

export type CallMatcher = (program: Program, call: Call) => boolean

/**
 * Matches the methods of these owners and of their subtypes, as in
 * `{ 'java.util.Map': 'size contains*' }`. A `*` stands for any part of a method's name.
 */
export function methodsOn(namesByOwner: Readonly<Record<string, string>>): CallMatcher {
  const entries = Object.entries(namesByOwner).map(([owner, names]) => ({
    owner,
    isNamed: anyMethodNamed(names)
  }))
  return (program, call) => {
    const named = entries.filter(({ isNamed }) => isNamed(call))
    const owners = named.length > 0 ? ownersOf(program, call) : []
    return named.some(({ owner }) => owners.includes(owner))
  }
}

/** Matches whatever the owner is. Such a match may add a doubt, and must never remove one. */
export function anyMethodNamed(names: string): (call: Call) => boolean {
  const pattern = new RegExp(`^(${names.trim().replaceAll('*', '\\w*').split(/\s+/).join('|')})$`)
  return ({ name }) => pattern.test(name)
}

function ownersOf(program: Program, call: Call): string[] {
  const type = receiverTypeOf(program, call)
  const imported = call.receiver ? [] : staticImportOwners(program.types, call.name, call.scope)
  return (type ? [type] : imported).flatMap((each) => [...supertypeNamesOf(program, each).names])
}
