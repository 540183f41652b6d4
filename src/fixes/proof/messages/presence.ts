// Presence: is it there?

import type { MessageTable } from './message.js'

export const PRESENCE_MESSAGES = {
  prototypeInSubclass: [
    'scope',
    '{callee} is a prototype in a subclass, so one parameter cannot stand for each call. Give it one scope.'
  ],
  scopedInterfaces: [
    'scope',
    'The scoped proxy of {callee} has only the interfaces of its class. Declare the method with an interface.'
  ],
  scopeAtCall: [
    'scope',
    'Check that the {scope} scope of {callee} is active whenever this call runs.'
  ],
  scopeWithoutProxy: [
    'scope',
    '{callee} has the {scope} scope and no proxy, so a parameter would fail outside it. Set `proxyMode` on its `@Scope`.'
  ],
  prototypeByProxy: [
    'scope',
    'The proxy has Spring make the prototype {callee}. Check that it can at each call.'
  ],
  checkedForNull: [
    'nullable',
    'The result of {callee} is checked for null, and injecting a null bean stops start-up. Inject an `ObjectProvider` and use `getIfAvailable()`.'
  ],
  mayReturnNull: ['nullable', 'Check that {callee} never returns null.'],
  mayReturnNullFrom: ['nullable', 'Check that {callee} never returns null from {source}.'],
  emptyIfAbsent: [
    'conditional',
    'Check that the {callee} bean is always there, as Spring would inject an empty collection in its place.'
  ],
  registeredApart: [
    'other-context',
    'Check that Spring registers {type} wherever it does {owner}.'
  ],
  configuresOneClient: [
    'other-context',
    '{type} configures one client, and `@Configuration` would apply it to all. Take the beans as parameters.'
  ],
  foundByScan: [
    'other-context',
    'Check that no component scan then finds {type} where it is not wanted.'
  ],
  conditional: [
    'conditional',
    'Check that the {annotation} on {callee} never leaves the bean out where this call runs.'
  ],
  scopeOfReplacement: [
    'scope',
    'Check that the scope of the bean which replaces {callee} suits this code.'
  ]
} as const satisfies MessageTable
