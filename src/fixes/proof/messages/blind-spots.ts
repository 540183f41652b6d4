// What was not seen, and what follows if it matters. Each text goes on from "Not checked:".
// A comment names the first that applies: a wrong object is silent, and a failure is not.

import type { MessageTable } from './message.js'

const CYCLE = 'start-up fails with a cycle.'

export const BLIND_SPOT_MESSAGES = {
  // Little was read, which is the cause of the other blind spots.
  onlyChangedFiles: [
    'partial-snapshot',
    'the files outside this change, which could not be read. One that relies on this code would break.'
  ],
  unread: ['partial-snapshot', '{path}, as {why}. Code there that relies on this would break.'],

  // The fix switches something on.
  neverRan: ['never-ran', 'what {subject} does once it is loaded. Its beans will take effect.'],
  neverProcessed: [
    'never-ran',
    'what the advice and the schedules of {subject} do. They will take effect.'
  ],

  // The application may go on with another object than was meant.
  namesake: [
    'ambiguous-bean',
    'whether {rival} shares a context with this class. If so, its {name} may replace this bean.'
  ],
  editedDefinition: [
    'ambiguous-bean',
    'whether {file} changes the definition of this bean. If so, the parameter gets the changed one.'
  ],
  tooManyBeans: [
    'ambiguous-bean',
    'some of the many files that may define a {subject} bean. One of those could interfere.'
  ],
  unknownVersion: [
    'uncertain-callee',
    'whether {callee} is a bean method in your version of the library, which the setting `spring-boot` can state. If not, there is no bean to inject.'
  ],
  handedToChanger: [
    'changed-by-caller',
    'whether {method} changes the object. If so, all users of the bean will see that.'
  ],
  storedOutOfSight: [
    'changed-by-caller',
    'what is done to the object where it is stored. All users of the bean would see a change.'
  ],
  longFlow: [
    'changed-by-caller',
    'all the classes that the object passes through. If one changes it, every user of the bean sees that.'
  ],
  changedAndDropped: [
    'changed-by-caller',
    'whether other users of the bean expect {method}. So far it has changed only a copy.'
  ],
  setUpTwice: [
    'changed-by-caller',
    'how the {callee} bean is set up. As the bean {alias} it is set up a second time.'
  ],
  preparedState: [
    'prepared-state',
    'whether {callee} relies on {change}. The bean will be created before that runs.'
  ],
  tooEarly: [
    'post-processor',
    "whether a library's post-processor is meant for {callee}. For the sake of {processor}, the bean will be created before that works."
  ],
  tooManyProcessors: [
    'post-processor',
    'some of the many post-processors. If one needs {owner}, the bean is created too early for them.'
  ],
  startOrder: [
    'possible-cycle',
    'whether {callee} has to start before {caller}. An `ObjectProvider` does not keep that order.'
  ],
  unreadableScope: [
    'scope',
    'the scope of {callee}. If it is no singleton, one object will serve every use here.'
  ],
  hiddenByProxy: [
    'interface-proxy',
    'whether {method} looks for more than a {type}. The scoped proxy of {callee} hides the rest.'
  ],
  fieldOfProxy: [
    'downcast',
    'whether Spring wraps the {callee} bean in a proxy. If so, the field that is read is empty.'
  ],
  finalOfProxy: [
    'downcast',
    'whether Spring wraps the {callee} bean in a proxy. If so, {method} finds its fields empty.'
  ],
  classOfProxy: [
    'downcast',
    "whether Spring wraps the bean in a proxy. If so, `getClass()` gives the proxy's class."
  ],
  testOfProxy: [
    'downcast',
    'whether Spring wraps the {callee} bean in a proxy. If so, the test of its class fails.'
  ],

  // The code may throw, or the application may not start.
  castOfProxy: [
    'downcast',
    'whether Spring wraps the {callee} bean in a proxy. If so, the cast to {type} fails.'
  ],
  scopeInLibrary: [
    'scope',
    'when {method} uses the bean. Outside the {scope} scope, that throws an exception.'
  ],
  unknownSupertype: [
    'not-injected',
    'whether {type} runs this code before {owner} is injected. If so, the new field is null.'
  ],
  foreignSubclass: [
    'not-injected',
    'who creates the subclass in {path}. Unless Spring does, the new field is null.'
  ],
  fieldInCycle: [
    'not-injected',
    'whether a cycle runs {caller} before {owner} is injected. If so, the new field is null.'
  ],
  mayTakeArguments: [
    'runtime-arguments',
    'whether other code asks for the {caller} bean with arguments. That would fail.'
  ],
  unsetProperty: [
    'instance-state',
    'whether {key} is set. If not, start-up fails once Spring injects it.'
  ],
  mayOverrideUnknown: [
    'fixed-signature',
    'whether the method overrides one of {type}. If so, it does not compile as `static`.'
  ],
  subclassElsewhere: [
    'overridden-callee',
    'subclasses in other repositories. If one renames or drops {callee}, start-up fails.'
  ],
  registeredApart: [
    'other-context',
    'whether every context with {owner} also has {type}. One without it fails to start.'
  ],
  conditional: [
    'conditional',
    'whether {annotation} can leave the {callee} bean out. If so, start-up fails.'
  ],
  replacementByProxy: [
    'conditional',
    'whether a bean of another name replaces {callee}. If so, the proxy finds none and start-up fails.'
  ],
  needsOfUnknownType: [
    'possible-cycle',
    `what Spring injects into {name}. If that needs {caller}, ${CYCLE}`
  ],
  interfaceProxy: [
    'interface-proxy',
    'whether Spring wraps {type} in a proxy of its interfaces. If so, start-up fails.'
  ],
  replacedByProcessor: [
    'interface-proxy',
    'whether {processor} replaces the bean with something that is no {type}. If so, start-up fails.'
  ],
  besideDefault: [
    'ambiguous-bean',
    'whether an application has two {type} beans. If so, start-up may fail.'
  ],
  mayReturnNull: ['nullable', 'whether {callee} can return null. If so, start-up fails.'],
  mayReturnNullFrom: [
    'nullable',
    'whether {callee} can return null from {source}. If so, start-up fails.'
  ],
  neverMade: [
    'lazy',
    'whether Spring can create the lazy {callee}. If not, asking for the bean fails.'
  ],
  needsOfLibraryMethod: [
    'possible-cycle',
    `what the library's {name} needs. If that is {caller}, ${CYCLE}`
  ],
  needsOfAnnotation: ['possible-cycle', `what {name} injects. If that needs {caller}, ${CYCLE}`],
  needsBeanOfType: [
    'possible-cycle',
    `the {name} bean that {callee} depends on. If it needs {caller}, ${CYCLE}`
  ],
  needsBeanNamed: [
    'possible-cycle',
    `the {name} bean that {callee} depends on. If it needs {caller}, ${CYCLE}`
  ],
  needsAnyBean: [
    'possible-cycle',
    `which beans {callee} looks up. If one needs {caller}, ${CYCLE}`
  ],
  createdForTypeCheck: [
    'possible-cycle',
    `all that the untyped factory beans depend on. If that includes {caller}, ${CYCLE}`
  ],
  needsTooMany: [
    'possible-cycle',
    `all that {callee} depends on. If that includes {caller}, ${CYCLE}`
  ]
} as const satisfies MessageTable
