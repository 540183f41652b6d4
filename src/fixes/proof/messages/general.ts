// For the rewrites of the other rules, and for any question.

import type { MessageTable } from './message.js'

export const GENERAL_MESSAGES = {
  callsInLibrary: [
    'fixed-signature',
    'The calls are in the library and cannot be rewritten. Make {owner} a proxied `@Configuration`, or move the {library} part into a class that is one.'
  ],
  proxyInUse: [
    'proxy-in-use',
    'Make it a class that can be extended, or set `proxyBeanMethods = false` once nothing calls its bean methods directly.'
  ],
  classUsesInstance: [
    'instance-state',
    'Make it a static member class that does without the instance of {owner}.'
  ],
  namesakeMethod: [
    'overload',
    'Another method has the same name, and calls could change their meaning. Rename one of them, then remove {modifiers}.'
  ],
  cannotBeStatic: [
    'fixed-signature',
    'The method cannot become `static` where it stands. Move it to a configuration class of its own, as a `static` method.'
  ],
  methodUsesInstance: [
    'instance-state',
    'The method uses the instance of {owner}. Make it `static`, and read settings from an `Environment` parameter. Any bean that it takes would be created just as early.'
  ],
  calledDirectly: [
    'called-elsewhere',
    'The method is also called directly, and Spring never intercepts a static one. Inject the bean there, then make it `static`.'
  ],
  takenByFactoryProcessor: [
    'taken-by-post-processor',
    '`static` does not help. Take the `Environment` instead, and read the settings from it or with `Binder`.'
  ],
  takenByBeanProcessor: [
    'taken-by-post-processor',
    '`static` does not help. Take an `ObjectProvider` instead, and ask it only once the bean is needed.'
  ],
  receiverInLibrary: ['fixed-signature', 'Inject the {type} bean itself, in place of {library}.'],
  nameInUse: [
    'ambiguous-bean',
    '{rival} defines a {name} bean too. With both, start-up fails or one replaces the other.'
  ],
  noList: ['no-list', 'Create {path} among the resources, with the line {name}.'],
  failedCheck: [
    'failed-check',
    'The usual fix did not pass a second analysis, so it has to be made by hand.'
  ]
} as const satisfies MessageTable
