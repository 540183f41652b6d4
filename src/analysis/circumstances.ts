// All that a run of a bean call has put to the test, as a text that two revisions can compare. It has
// no offsets, packages, white space or comments, and none of the code that merely stands nearby.

import { enclosingMethods, isStatic, methodsWithin } from '../java/declarations.js'
import { mentionsIn, readsOf } from '../java/flow/reads.js'
import { valueFlowOf } from '../java/flow/value-flow.js'
import type {
  Annotation,
  Call,
  Creation,
  Expression,
  Method,
  Scope,
  TypeDeclaration,
  TypeReference,
  Variable
} from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { assignmentsTo, variableOf } from '../java/resolve/values.js'
import { controlFlowAround, plainCodeOf } from '../java/syntax/sketch/plain-code.js'
import { isWritten } from '../java/synthetic.js'
import { hasAnnotation } from '../spring/annotations/merged.js'
import { beanOf } from '../spring/beans/bean-methods.js'
import { CONFIGURATION, INJECTING, VALUE } from '../spring/known/types.js'
import { beanCallOf } from '../spring/proxy/bean-calls.js'
import { reachable } from '../support/collections.js'
import { encloses, type Span } from '../workspace/source-file.js'

/** What is written to one of these prepares nothing. */
const LOGGERS = [
  'java.util.logging.Logger',
  'org.apache.commons.logging.Log',
  'org.apache.logging.log4j.Logger',
  'org.slf4j.Logger'
]

/** Undefined for anything but a call to a bean method whose source is in the repository. */
export const circumstancesOf = memoised((program, call: Call): string | undefined => {
  const beanCall = beanCallOf(program, call)
  if (!beanCall || !isWritten(beanCall.bean.method)) return undefined
  const circumstances = new Circumstances(program)
  circumstances.addCall(call)
  circumstances.addUsesOf(call)
  const { bean, variants } = beanCall
  for (const { method, definition } of [bean, ...variants]) {
    for (const each of [method, definition]) circumstances.addCallee(each, call.scope.owner)
  }
  return circumstances.toString()
})

/** Collects one line for each thing that matters, and follows what that thing depends on. */
class Circumstances {
  private readonly lines: string[] = []
  private readonly visited = new Set<Call | Method | Variable | TypeDeclaration>()

  constructor(private readonly program: Program) {}

  toString(): string {
    return this.lines.toSorted().join('\n')
  }

  /** Its receiver and arguments, and when it runs, up to the bean methods that lead to it. */
  addCall(call: Call): void {
    if (!this.isNew(call)) return
    const hosts = enclosingMethods(call.scope.method)
    // `executor.execute(() -> pool())` and `new Task() { … pool() … }` decide when it runs.
    const isDeferred = call.timing === 'later' || hosts.length > 1
    const runners = (isDeferred ? hosts : [])
      .flatMap(({ body }) => [...body.calls, ...body.creations])
      .filter((each) => each !== call && encloses(each, call))
    this.add(
      'call',
      this.codeOf(call, call.scope),
      this.timingOf(call),
      runners.map((each) => [nameOf(each), this.timingOf(each)]),
      hosts.map((host) => [host.name, isStatic(host), this.annotationsOf(host.annotations)])
    )
    for (const host of hosts.filter((each) => each.kind === 'method' && !each.owner.scope.method)) {
      if (beanOf(this.program, host)) continue
      for (const caller of this.program.usages.callersOf(host).items) this.addCall(caller)
    }
  }

  /** What is done with its result, and with what is got out of that, wherever they flow. */
  addUsesOf(call: Call): void {
    const isBeanMethod = (method: Method): boolean => beanOf(this.program, method) !== undefined
    const flowOf = (value: Expression): readonly Expression[] =>
      valueFlowOf(this.program, [value], { endsAt: isBeanMethod }).aliases
    const sources = reachable<Expression>([call], (source) =>
      flowOf(source).flatMap(({ use }) =>
        use?.kind === 'receiver' || use?.kind === 'selected' ? use.of : []
      )
    )
    const values = new Set([...sources].flatMap(flowOf))
    for (const value of values) {
      this.add('use', this.useOf(value), value.kind === 'call' && this.timingOf(value))
    }
  }

  /** Its code, the conditions on its class, and what Spring injects into its product. */
  addCallee(method: Method, caller: TypeDeclaration): void {
    const { program } = this
    this.addMethod(method)
    // Within one class, what holds for the class holds for both.
    const conditions = (method.owner === caller ? [] : method.owner.annotations).filter(
      (each) => !hasAnnotation(program, { annotations: [each] }, CONFIGURATION)
    )
    this.add('conditions', this.annotationsOf(conditions))
    const created = methodsWithin(method).flatMap(({ body }) => body.creations)
    for (const type of [method.returnType, ...created.map((each) => each.type)]) {
      this.addProduct(type)
    }
  }

  private addProduct(reference: TypeReference | undefined): void {
    const { program } = this
    const declared = reference && program.types.declarationAt(reference)
    if (!declared) {
      // An import decides which library's type the name means.
      const [name, other] = reference ? program.types.resolve(reference).names : []
      if (!other) this.add('product', name)
      return
    }
    for (const type of program.types.ancestryOf(declared).seen) {
      if (!this.isNew(type)) continue
      const injected = [...type.fields, ...type.methods].filter((each) =>
        hasAnnotation(program, each, VALUE, ...INJECTING)
      )
      const needs = injected.flatMap((each) => ('body' in each ? each.parameters : each))
      this.add(
        'product',
        type.name,
        needs.map((each) => this.declarationOf(each))
      )
      for (const need of needs) this.addProduct(need.type)
    }
  }

  private addMethod(method: Method): void {
    if (!isWritten(method) || !this.isNew(method)) return
    this.add('method', this.codeOf(method, { ...method.owner.scope, method }))
  }

  /** Its declaration, the values that it is given, and the statements that call a method on it. */
  private addVariable(variable: Variable): void {
    const { program } = this
    const { scope, type, initializer } = variable
    if (!this.isNew(variable) || (type && program.types.is(type, ...LOGGERS))) return
    const changes = readsOf(program, variable).flatMap(({ use }) =>
      use?.kind === 'receiver' && use.of.use?.kind === 'discarded' ? use.of : []
    )
    const values = [initializer, ...assignmentsTo(program.types, variable), ...changes]
    this.add(
      'variable',
      this.declarationOf(variable),
      values.map((each) => each && this.codeOf(each, scope))
    )
  }

  private useOf({ use }: Expression): unknown {
    switch (use?.kind) {
      case 'receiver': {
        const { name, argumentList, scope } = use.of
        return [name, this.codeOf(argumentList, scope), this.timingOf(use.of)]
      }
      case 'argument':
        return [nameOf(use.of), use.index]
      case 'selected':
        return use.of.kind === 'member' ? use.of.name : use.kind
      case 'assigned':
        return [use.kind, 'name' in use.to && use.to.name]
      case 'cast':
        return [use.kind, use.type.name]
      case 'operand':
        return use.of.kind === 'operation' ? use.of.operator : use.kind
      default:
        return use?.kind
    }
  }

  private timingOf(call: Call | Creation): unknown {
    const scope = call.kind === 'call' ? call.scope : call.type.scope
    const { method, unit } = scope
    const timing = call.kind === 'call' ? call.timing : undefined
    const caught = (method?.body.tries ?? [])
      .filter(({ guarded }) => encloses(guarded, call))
      .map((each) => each.caught.map(({ name }) => name))
    return [
      timing,
      call.guards.map(({ condition, holds }) => [this.codeOf(condition, scope), holds]),
      method &&
        timing !== 'always' &&
        controlFlowAround(unit.file, method, call).map((each) => this.codeOf(each, scope)),
      caught
    ]
  }

  /** Also adds the variables that the code reads, and the helpers that it runs. */
  private codeOf(span: Span, { unit, owner, method }: Scope): string {
    const { program } = this
    const hosts = (method ? [method] : (owner?.methods ?? [])).filter((each) =>
      encloses(each, span)
    )
    for (const host of hosts) {
      const names = [...mentionsIn(host).values()].flat().filter((each) => encloses(span, each))
      for (const variable of names.flatMap((each) => variableOf(program.types, each) ?? [])) {
        if (!encloses(span, variable) || variable.scope.unit !== unit) this.addVariable(variable)
      }
      for (const call of methodsWithin(host).flatMap(({ body }) => body.calls)) {
        const target = encloses(span, call) && call !== span && program.calls.targetOf(call)
        const helpers = target && target.via !== 'value' ? target.methods : []
        // A call to another bean method has circumstances of its own.
        for (const helper of helpers) if (!beanOf(program, helper)) this.addMethod(helper)
      }
    }
    return plainCodeOf(unit.file, span)
  }

  private declarationOf({ name, annotations, type, scope }: Variable): unknown {
    return [name, this.annotationsOf(annotations), type && plainCodeOf(scope.unit.file, type)]
  }

  private annotationsOf(annotations: readonly Annotation[]): string[] {
    return annotations.map((each) => plainCodeOf(each.type.scope.unit.file, each))
  }

  private isNew(node: Call | Method | Variable | TypeDeclaration): boolean {
    return this.visited.size < this.visited.add(node).size
  }

  private add(...parts: readonly unknown[]): void {
    this.lines.push(JSON.stringify(parts))
  }
}

function nameOf(call: Call | Creation): string {
  return call.kind === 'call' ? call.name : `new ${call.type.name}`
}
