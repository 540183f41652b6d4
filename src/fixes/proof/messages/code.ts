// Code: does all else still work?

import type { MessageTable } from './message.js'

export const CODE_MESSAGES = {
  returnsNothing: ['unnameable-type', 'The method returns nothing to inject.'],
  unnameableType: [
    'unnameable-type',
    '{type} has a type variable or is out of reach here. Inject the bean under its concrete type.'
  ],
  resultMayBeUnused: [
    'unknown-function-type',
    "The function's result may be unused, and then a variable in place of {callee} does not compile."
  ],
  orphanedCatch: [
    'orphaned-catch',
    'Without the call, nothing may be left to throw the {type} that is caught here. Inject the bean and remove that `catch`.'
  ],
  noBeanMethod: ['not-a-configuration', '{owner} has no bean method to take a parameter.'],
  notAMethod: ['constructor', 'No bean method leads to this code.'],
  annotatedCallback: ['callback', '{annotation} fixes the signature of {caller}.'],
  injectedMethod: [
    'fixed-signature',
    'The injection annotation on {caller} would apply to a new parameter too.'
  ],
  overrides: ['override', '{caller} overrides a method, so its signature is fixed.'],
  mayOverride: [
    'possible-override',
    '{caller} may override a method of {type}, so its signature has to stay.'
  ],
  overridden: [
    'overridden',
    '{caller} is overridden in {where}, which a new parameter would break.'
  ],
  overloadClash: ['overload', 'With another parameter, {caller} could clash with an overload.'],
  calledElsewhere: [
    'called-elsewhere',
    '{caller} is also called from {path}, which a new parameter would break.'
  ],
  calledIndirectly: [
    'called-elsewhere',
    '{path} seems to call {caller}, which a new parameter would break.'
  ],
  callerIsCalled: [
    'caller-is-called',
    '{caller} would gain a parameter, but the call to it in line {line} cannot change to match.'
  ],
  unusedHelper: ['unused-helper', 'Nothing calls {caller}. Delete it if it is unused.'],
  sharedHelper: [
    'shared-helper',
    'No bean method calls {caller}, so there is none to pass the bean down from.'
  ],
  runtimeArguments: [
    'runtime-arguments',
    '{caller} gets its arguments from `getBean(…)` or a provider, which a new parameter would break.'
  ],
  mayTakeArguments: [
    'runtime-arguments',
    'Check that nothing asks for the {caller} bean with arguments of its own.'
  ],
  noFieldInReach: [
    'fixed-signature',
    'No injected field can be used from here. Move this code to a bean method.'
  ],
  notManaged: [
    'not-a-configuration',
    'Inject the bean itself, rather than its configuration class.'
  ],
  fieldInLombok: [
    'fixed-signature',
    "A new field would change what Lombok's {annotation} generates. Inject an `ObjectProvider` by hand."
  ],
  fieldTooEarly: [
    'post-processor',
    '{owner} is created for a post-processor, before fields are injected. Make that bean method `static` first.'
  ],
  fieldStaysNull: [
    'not-injected',
    '{path} creates {owner} without Spring, so an injected field would stay null.'
  ],
  finalOnProxy: [
    'not-injected',
    'Check that the final {caller} is never called on a proxy of {owner}.'
  ],
  handsItselfOut: [
    'not-injected',
    '{owner} hands itself out while it is being created. Check that this code runs only later.'
  ],
  madeByHand: [
    'not-injected',
    '{path} creates {owner} without Spring. Check that the calls never run on that object.'
  ]
} as const satisfies MessageTable
