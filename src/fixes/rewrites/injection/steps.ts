import type { Call, Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { type BeanCall, beanCallOf } from '../../../spring/proxy/bean-calls.js'
import { cached, lazy } from '../../../support/collections.js'
import { canBeNamed } from '../../proof/code.js'
import { maySignatureChange, meetsNoOverload } from '../../proof/code/signature.js'
import { allOf, type Answer, refusal, refusalIn, YES } from '../../proof/doubt.js'
import { hostOf, takesArguments } from '../../proof/call-paths.js'
import type { Injection, Subject } from '../../proof/subject.js'
import { watched } from '../../proof/watched.js'
import { existingVariable } from './existing.js'
import { type Form, FORMS, proveCall, proveForm, subjectOf } from './forms.js'

/** What the rule knows of the calls besides their code. */
export interface Premises {
  readonly isSuppressed: (call: Call) => boolean
  /** Whether a proxy answered the call before the change that is under review. */
  readonly wasIntercepted: (call: Call) => boolean
  /** Takes the first safe rewrite, rather than the plainest that is safe or likely. */
  readonly needsSafeFix?: boolean
}

/** One part of a fix. `host` is the method whose text it changes. */
export type Step = { readonly host: Method } &
  /** Puts a variable in the place of the call. Without a `subject`, nothing can stand for it. */
  (
    | { readonly kind: 'replace'; readonly call: Call; readonly subject?: Subject }
    /** Hands the variable to a helper that now takes it. */
    | {
        readonly kind: 'pass'
        readonly call: Call
        readonly helper: Method
        readonly injection: Injection
        readonly form: Form
      }
    /** Makes the variable a parameter. */
    | { readonly kind: 'supply'; readonly injection: Injection; readonly form: Form }
  )

/** One way to carry a step out. */
export interface Option {
  readonly form: Form
  readonly answer: Answer
  readonly requires: readonly Step[]
}

type ByForm = Partial<Record<Form, Step>>

/** Makes each step once, and says what it takes. */
export class Steps {
  private readonly replacements = new Map<Call, Step>()
  private readonly supplies = new Map<Method, Map<Injection, ByForm>>()
  private readonly options = new Map<Step, readonly (() => Option | undefined)[]>()

  constructor(
    private readonly program: Program,
    private readonly premises: Premises
  ) {}

  replace(beanCall: BeanCall): Step {
    const { call } = beanCall
    return cached(this.replacements, call, () => {
      const subject = subjectOf(
        this.program,
        beanCall,
        !beanCall.bypass || this.premises.wasIntercepted(call)
      )
      return { kind: 'replace', host: hostOf(this.program, call), call, subject }
    })
  }

  /** The best first, each proved only when it is asked for. Undefined is one that does not apply. */
  optionsOf(step: Step): readonly (() => Option | undefined)[] {
    return cached(this.options, step, () => {
      if (step.kind === 'supply') {
        return [this.proving(step, () => this.supplying(step.host, step.injection, step.form))]
      }
      if (step.kind === 'pass') {
        return [this.proving(step, () => this.using(step.host, step.injection, step.form, YES))]
      }
      const { subject } = step
      if (!subject) {
        const answer = refusal('returnsNothing', {})
        return [() => ({ form: 'parameter', answer, requires: [] })]
      }
      const common = lazy(() => proveCall(this.program, subject))
      return FORMS.map((form) =>
        this.proving(step, () => {
          const answer = proveForm(this.program, subject, form, common)
          return answer && this.using(step.host, subject.injection, form, answer)
        })
      )
    })
  }

  private proving({ host }: Step, optionOf: () => Option | undefined): () => Option | undefined {
    return lazy(() => {
      const option = lazy(optionOf)
      const answer = watched(this.program, host.owner, () => option()?.answer ?? YES)
      const proved = option()
      return proved && { ...proved, answer }
    })
  }

  private using(host: Method, injection: Injection, form: Form, answer: Answer): Option {
    if (form === 'field' || existingVariable(this.program, host, injection, form)) {
      return { form, answer, requires: [] }
    }
    const known = cached(this.supplies, host, () => new Map<Injection, ByForm>())
    const forms = cached(known, injection, (): ByForm => ({}))
    return { form, answer, requires: [(forms[form] ??= { kind: 'supply', host, injection, form })] }
  }

  private supplying(host: Method, injection: Injection, form: Form): Option {
    const { program } = this
    const calls = lazy(() => program.usages.callersOf(host).items)
    const steps = lazy(() => calls().map((call) => this.stepAtCaller(call, host, injection, form)))
    const answer = allOf(
      () => maySignatureChange(program, host),
      () => meetsNoOverload(program, host, form === 'parameter' ? injection.type : undefined),
      () => canBeNamed(program, injection, host),
      () => {
        const stuck = calls()[steps().indexOf(undefined)]
        return stuck ? blockedBy(stuck, host) : YES
      }
    )
    return {
      form,
      answer,
      requires: refusalIn(answer) ? [] : steps().filter((step) => step !== undefined)
    }
  }

  /** What becomes of a call to `callee`, which gains a parameter. */
  private stepAtCaller(
    call: Call,
    callee: Method,
    injection: Injection,
    form: Form
  ): Step | undefined {
    const { program } = this
    if (program.calls.methodOf(call) !== callee) return undefined
    if (!takesArguments(program, callee)) {
      const beanCall = this.premises.isSuppressed(call) ? undefined : beanCallOf(program, call)
      return beanCall && this.replace(beanCall)
    }
    if (call.isReference) return undefined
    return { kind: 'pass', host: hostOf(program, call), call, helper: callee, injection, form }
  }
}

/** For a step whose method is called at a place that cannot be changed with it. */
export function blockedBy(call: Call, callee: Method): Answer {
  const line = call.scope.unit.file.lineAt(call.start)
  return refusal('callerIsCalled', { caller: `${callee.name}()`, line: String(line) })
}
