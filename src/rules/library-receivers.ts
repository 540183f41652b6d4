import { refusal } from '../fixes/proof/doubt.js'
import { callOf, typeText } from '../fixes/wording.js'
import { enclosingMethods } from '../java/declarations.js'
import type { CompilationUnit } from '../java/model.js'
import type { Program } from '../java/program.js'
import { simpleName } from '../java/syntax/sketch/sketch.js'
import { harmsOfCall } from '../spring/harms/of-call.js'
import { libraryReceiverCallsIn } from '../spring/proxy/library-receivers.js'
import { code } from '../support/prose.js'
import { describeCallHarms, kindsOf } from './harms.js'
import type { Report } from './rule.js'
import { assumedVersionNote } from './versions.js'

/** The part of `direct-bean-call` for calls on an injected configuration class of a library. */
export function libraryReceiverReports(program: Program, unit: CompilationUnit): Report[] {
  return libraryReceiverCallsIn(program, unit).map(({ call, bean, receiver }) => {
    const caller = enclosingMethods(call.scope.method).at(-1) ?? call.scope.method
    const library = receiver.type.name
    const type = simpleName(typeText(bean.method.returnType).replace(/<.*/, ''))
    return {
      span: call,
      type: caller.owner,
      caller: caller.name,
      callee: bean.method.name,
      describe: () => {
        const harms = harmsOfCall(program, bean, unit, call)
        return {
          message: `This ${code(callOf(bean))} call ${describeCallHarms(harms, 'does')}. The library does not proxy ${code(library)}, so the call bypasses the bean.${assumedVersionNote(program, unit)}`,
          harms: kindsOf(harms)
        }
      },
      remedy: () => ({ doubts: refusal('receiverInLibrary', { type, library }) })
    }
  })
}
