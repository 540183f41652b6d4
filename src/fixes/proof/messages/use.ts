// Use: may it be shared?

import type { MessageTable } from './message.js'

export const USE_MESSAGES = {
  bareStatement: [
    'bare-statement',
    'The result is not used. Delete the call, or say with `@DependsOn` that the bean has to exist first.'
  ],
  handedToChanger: [
    'changed-by-caller',
    'Check that {method} does not change the {callee} bean, which is shared.'
  ],
  fieldAssigned: [
    'changed-by-caller',
    'This code changes the object, which would then be the shared bean. Build a separate one in a method without `@Bean`.'
  ],
  changedByCall: [
    'changed-by-caller',
    'Check that every other user of the bean may see what {method} does to it.'
  ],
  changedByOther: [
    'changed-by-caller',
    'Check that this code may see what {method} does to the {callee} bean.'
  ],
  setUpTwice: [
    'changed-by-caller',
    'Check that the {callee} bean may be set up a second time, as the bean {alias}.'
  ],
  closedAsResource: [
    'closed-resource',
    'This would close the shared bean. Build a separate one in a method without `@Bean`.'
  ],
  closedByCall: [
    'closed-resource',
    '{method} would close the shared bean. Build a separate one in a method without `@Bean`.'
  ],
  classOfProxy: [
    'downcast',
    "Check that `getClass()` may give the class of a proxy, which Spring can put in the bean's place."
  ],
  fieldOfProxy: [
    'downcast',
    'Check that the {callee} bean is the object itself and no proxy, since a field of it is read.'
  ],
  testOfProxy: [
    'downcast',
    'Check that the {callee} bean is the object itself and no proxy, since its class is tested.'
  ],
  castOfProxy: [
    'downcast',
    'Check that the {callee} bean is the object itself and no proxy, since it is cast to {type}.'
  ],
  finalOfProxy: [
    'downcast',
    'Check that the {callee} bean is the object itself and no proxy, on which {method} would find its fields empty.'
  ],
  hiddenByProxy: [
    'interface-proxy',
    'The scoped proxy of {callee} is only a {type}. Check that {method} does not look for more in it, or declare the method with its class.'
  ],
  scopeAtUse: ['scope', 'Check that the {scope} scope is active when {caller} gets to {method}.'],
  scopeOfAlias: [
    'scope',
    'Check that the {scope} scope is active when the bean {alias} is set up, used and closed.'
  ]
} as const satisfies MessageTable
