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
    'The method uses the instance of {owner}. Take what it needs as parameters, such as the `Environment`, then make it `static`.'
  ],
  calledDirectly: [
    'called-elsewhere',
    'The method is also called directly, and Spring never intercepts a static one. Inject the bean there, then make it `static`.'
  ],
  failedCheck: [
    'failed-check',
    'The usual fix did not pass a second analysis, so it has to be made by hand.'
  ]
} as const satisfies MessageTable
