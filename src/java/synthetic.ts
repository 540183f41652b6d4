import type { Span } from '../workspace/source-file.js'
import type {
  Annotation,
  Body,
  Declaration,
  Method,
  Scope,
  TypeDeclaration,
  TypeReference,
  Variable
} from './model.js'

// Nodes of the model that no source file has: what Lombok generates, and what a library declares.

/** It lies before the start of any file, so an edit that is made of it is refused. */
export const NO_SPAN: Span = { start: -1, end: -1 }

export function isWritten({ start }: Span): boolean {
  return start >= 0
}

export interface SyntheticHeader {
  readonly origin: NonNullable<Declaration['origin']>
  readonly name: string
  readonly modifiers?: readonly string[]
  readonly annotations?: readonly Annotation[]
}

export function syntheticDeclaration(outline: SyntheticHeader): Declaration {
  const { origin, name, modifiers = [], annotations = [] } = outline
  const spans = new Map(modifiers.map((word) => [word, NO_SPAN]))
  return { ...NO_SPAN, origin, name, nameSpan: NO_SPAN, annotations, modifiers: spans }
}

/** Adds it to its owner. */
export function addSyntheticMethod(
  owner: TypeDeclaration,
  kind: Method['kind'],
  outline: SyntheticHeader
): Method {
  const method: Method = {
    ...syntheticDeclaration(outline),
    kind,
    owner,
    typeParameters: [],
    headerStart: NO_SPAN.start,
    parameterList: NO_SPAN,
    hasBody: true,
    hasReceiverParameter: false,
    parameters: [],
    thrown: [],
    body: emptyBody()
  }
  owner.methods.push(method)
  return method
}

export function syntheticVariable(
  kind: Variable['kind'],
  outline: SyntheticHeader,
  type: TypeReference | undefined,
  scope: Scope
): Variable {
  return {
    ...syntheticDeclaration(outline),
    kind,
    type,
    isVarargs: false,
    scope,
    visibleIn: NO_SPAN
  }
}

export function syntheticReference(name: string, scope: Scope): TypeReference {
  return { ...NO_SPAN, name, arguments: [], dimensions: 0, scope }
}

export function emptyBody(): Body {
  return {
    locals: [],
    localTypes: [],
    calls: [],
    creations: [],
    names: [],
    selves: [],
    assignments: [],
    returned: [],
    tries: [],
    nullChecked: []
  }
}
