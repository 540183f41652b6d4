import { mentions } from '../../workspace/word-search.js'
import { enclosingTypes, isInner, isStatic, methodsWithin } from '../declarations.js'
import type { Method, TypeDeclaration } from '../model.js'
import type { Program } from '../program.js'
import { selfType, variableOf } from './values.js'

/** Whether the methods may need an instance of `type` or of a class around it. */
export function usesInstanceOf(
  { types, calls }: Program,
  methods: readonly Method[],
  type: TypeDeclaration
): boolean {
  const outers = enclosingTypes(type)
  const inherited = outers.flatMap((each) => types.ancestryOf(each).seen)
  const hasUnseenMembers = outers.some((each) => types.ancestryOf(each).unseen.length > 0)
  const isImported = (name: string): boolean =>
    type.scope.unit.imports.some((each) => each.isStatic && each.name.endsWith(`.${name}`))
  return methods.flatMap(methodsWithin).some(({ body, ...method }) => {
    const usesField = body.names.some((name) => {
      const variable = variableOf(types, name)
      // An unresolved name in lower case is a field of a library's class, or one from Lombok.
      if (!variable) return hasUnseenMembers && /^\p{Ll}/u.test(name.name) && !isImported(name.name)
      const field = inherited.flatMap((each) => each.fields).find((each) => each.name === name.name)
      return (
        field !== undefined && !isStatic(field) && (variable === field || variable.kind === 'bound')
      )
    })
    const usesMethod = body.calls.some((call) => {
      if (call.receiver) return false
      const target = calls.targetOf(call)
      return target
        ? outers.includes(target.type) && !target.methods.every(isStatic)
        : !isImported(call.name)
    })
    const createsInner = body.creations.some((creation) => {
      const created = types.declarationAt(creation.type)
      return created?.placement === 'member' && isInner(created)
    })
    const usesSelf = body.selves.some((self) =>
      outers.some((each) => each === selfType(types, self))
    )
    const text = type.scope.unit.file.slice(method)
    const usesTypeVariable = outers.some((each) =>
      each.typeParameters.some((name) => mentions(text, name))
    )
    return usesField || usesMethod || createsInner || usesSelf || usesTypeVariable
  })
}
