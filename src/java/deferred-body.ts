// Most methods matter only for their signature, so a body is parsed when it is first looked into.

import { methodsOf } from './declarations.js'
import type { Body, CompilationUnit } from './model.js'
import { emptyBody } from './synthetic.js'

/** A body that does not parse, in a file that has already been taken for readable. */
export class LateSyntaxError extends Error {}

/** By its text, whether a body has parsed. An edited file shares most of them with its original. */
const verdicts = new Map<string, boolean>()
let failures = 0

export function isKnownToFail(text: string): boolean {
  return failures > 0 && verdicts.get(text) === false
}

/** It grows whenever a conclusion may rest on a file that has turned out not to parse. */
export function countLateFailures(): number {
  return failures
}

/** Throws a `LateSyntaxError` unless the whole file parses. */
export function checkSyntax(unit: CompilationUnit): void {
  const open = deferredIn(unit).filter(({ text }) => !verdicts.get(text))
  const texts = open.map(({ text }) => text)
  // The batch accepts a little more than a method's body may hold, so it overrules no failure.
  if (!texts.some(isKnownToFail) && open[0]?.source.acceptsAll(texts)) {
    for (const text of texts) verdicts.set(text, true)
  } else for (const body of open) body.read()
}

export function hasBrokenBody(unit: CompilationUnit): boolean {
  return failures > 0 && deferredIn(unit).some(({ text }) => isKnownToFail(text))
}

function deferredIn(unit: CompilationUnit): DeferredBody[] {
  return methodsOf(unit)
    .map(({ body }) => body)
    .filter((body) => body instanceof DeferredBody)
}

export interface BodySource {
  /** Reads the text into the body itself, and tells whether it could. */
  fill(): boolean
  /** Whether these bodies of the same file parse. It is faster than reading them one by one. */
  acceptsAll(texts: readonly string[]): boolean
}

export class DeferredBody implements Body {
  /** A body with a class in it is never deferred. */
  readonly localTypes = []
  private content: Body | undefined

  constructor(
    readonly text: string,
    readonly source: BodySource
  ) {}

  get locals(): Body['locals'] {
    return this.read().locals
  }

  get calls(): Body['calls'] {
    return this.read().calls
  }

  get creations(): Body['creations'] {
    return this.read().creations
  }

  get names(): Body['names'] {
    return this.read().names
  }

  get selves(): Body['selves'] {
    return this.read().selves
  }

  get assignments(): Body['assignments'] {
    return this.read().assignments
  }

  get returned(): Body['returned'] {
    return this.read().returned
  }

  get tries(): Body['tries'] {
    return this.read().tries
  }

  get nullChecked(): Body['nullChecked'] {
    return this.read().nullChecked
  }

  read(): Body {
    if (this.content) return this.content
    if (!isKnownToFail(this.text)) {
      this.content = emptyBody()
      verdicts.set(this.text, this.source.fill())
      if (verdicts.get(this.text)) return this.content
      this.content = undefined
    }
    failures++
    throw new LateSyntaxError('the body of a method does not parse')
  }
}
