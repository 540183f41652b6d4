/** Why a fix is not safe. These names are `noFixKind` in the JSON, so each keeps its meaning. */
export type Reason =
  // Identity
  | 'ambiguous-bean'
  | 'factory-bean'
  | 'interface-proxy'
  | 'overridden-callee'
  | 'own-arguments'
  | 'special-type'
  | 'uncertain-callee'
  // Presence
  | 'conditional'
  | 'nullable'
  | 'other-context'
  | 'scope'
  // Order
  | 'background'
  | 'cycle'
  | 'lazy'
  | 'possible-cycle'
  | 'post-processor'
  | 'prepared-state'
  // Use
  | 'bare-statement'
  | 'changed-by-caller'
  | 'closed-resource'
  | 'downcast'
  // Code
  | 'callback'
  | 'called-elsewhere'
  | 'caller-is-called'
  | 'constructor'
  | 'fixed-signature'
  | 'instance-state'
  | 'not-a-configuration'
  | 'not-injected'
  | 'orphaned-catch'
  | 'overload'
  | 'overridden'
  | 'override'
  | 'possible-override'
  | 'proxy-in-use'
  | 'runtime-arguments'
  | 'shared-helper'
  | 'unknown-function-type'
  | 'unnameable-type'
  | 'unused-helper'
  // The other rules
  | 'never-ran'
  | 'no-list'
  | 'taken-by-post-processor'
  // Any question
  | 'failed-check'
  | 'partial-snapshot'

/** Its reason, and its prose. Each `{name}` stands for a piece of the analysed code. */
export type Message = readonly [Reason, string]

export type MessageTable = Readonly<Record<string, Message>>

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never

export type ValuesFor<Text> = Readonly<Record<NamesIn<Text>, string>>
