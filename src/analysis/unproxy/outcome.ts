import type { Reason } from '../../fixes/proof/messages/message.js'
import type { ProxyDependency } from '../../spring/proxy/proxy-dependencies.js'
import type { Skipped, SourceFile } from '../../workspace/source-file.js'

/** A line of one text of a file. Until the end of a run, that may be a text that is not kept. */
export interface Place {
  readonly file: SourceFile
  readonly line: number
}

/** These names are `kind` in the JSON, so each keeps its meaning. */
export type HoldKind =
  | Reason
  | Exclude<ProxyDependency['kind'], 'call'>
  | 'annotation'
  | 'excluded'
  | 'existing-finding'
  | 'new-finding'
  | 'old-spring'
  | 'prototype'
  | 'relative'
  | 'unfollowed-call'
  | 'unknown-version'

/** What keeps a class proxied. */
export interface Hold extends Place {
  readonly kind: HoldKind
  /** The bean method that is called there, if it is a call. */
  readonly callee?: string
  /** Prose. */
  readonly reason: string
}

export interface NamedClass extends Place {
  /** Qualified. */
  readonly name: string
}

interface SwitchedClass extends NamedClass {
  /** It has no build file, and nothing shows that its Spring has `proxyBeanMethods`. */
  readonly isVersionAssumed: boolean
}

export interface LeftClass extends NamedClass {
  /** Never empty. The most telling comes first. */
  readonly holds: readonly Hold[]
}

/** A public or protected method, or a constructor, whose parameters are not what they were. */
export interface ChangedSignature extends Place {
  readonly owner: string
  readonly before: string
  readonly after: string
}

export interface Unproxied {
  /** The new text of each file that changed. */
  readonly files: ReadonlyMap<string, SourceFile>
  readonly switched: readonly SwitchedClass[]
  readonly left: readonly LeftClass[]
  readonly rewrittenCalls: number
  readonly signatures: readonly ChangedSignature[]
  /** Files that may hold a proxied class, but could not be analysed. */
  readonly skipped: readonly Skipped[]
}
