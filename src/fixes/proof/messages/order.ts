// Order: can it be made now?

import type { MessageTable } from './message.js'

export const ORDER_MESSAGES = {
  madeEagerly: [
    'lazy',
    '{callee} is lazy and this call does not always run, but a parameter would always create the bean.'
  ],
  atShutdown: [
    'callback',
    '{caller} runs at shutdown, when Spring hands out no more beans. Move it to a bean that takes this one as a parameter.'
  ],
  inCallback: [
    'callback',
    'Asking for the bean while {owner} is still being created is a cycle. Move this code to a bean that takes it as a parameter.'
  ],
  inConstructor: [
    'constructor',
    'Asking for the bean while {owner} is still being created is a cycle. Move this code to a bean that takes it as a parameter.'
  ],
  hookOfCreation: [
    'possible-cycle',
    'Check that nothing calls {caller} while {owner} is still being created.'
  ],
  deferredCycle: [
    'cycle',
    'Creating {callee} needs {caller}. Check that this call runs only once both beans exist.'
  ],
  cycle: [
    'cycle',
    'Creating {callee} needs {caller}, so asking for it here would stop start-up. Break that cycle first.'
  ],
  possibleCycle: [
    'possible-cycle',
    'Check that creating {callee} does not need {caller}, as the source suggests it may.'
  ],
  tooEarly: [
    'post-processor',
    'Spring runs {caller} before its post-processors work, for the sake of {processor}. Check that {callee} can do without them.'
  ],
  earlyItself: [
    'post-processor',
    'Spring runs {caller} before its post-processors work. Check that {callee} can do without them.'
  ],
  inBackground: [
    'background',
    '{bean} is created in the background, so a parameter would race. Inject the bean with `@Lazy`, or order the two with `@DependsOn`.'
  ],
  preparedState: [
    'prepared-state',
    'The bean would be created before the caller gets to {change}. Check that {callee} does not rely on that.'
  ],
  cycleOfReplacement: [
    'possible-cycle',
    'Check that the bean which replaces {callee} does not need {caller}, as the source suggests it may.'
  ],
  createdForTypeCheck: [
    'possible-cycle',
    'Spring may call {caller} to learn the type of a `FactoryBean`, while {callee} is being created. Check that this is no cycle.'
  ],
  startOrder: [
    'possible-cycle',
    'An `ObjectProvider` does not tell Spring to start {callee} before {caller}. Check that their order does not matter.'
  ],
  fieldInCycle: [
    'not-injected',
    'Spring may call {caller} while it is still injecting {owner}. Check that the new field is filled by then.'
  ]
} as const satisfies MessageTable
