// What several families share.

import { passed } from '../sites.js'

/** One trait for each pair of entries, named `row.column`. */
export function cross(rows, columns, traitOf) {
  return Object.fromEntries(
    Object.entries(rows).flatMap(([rowName, row]) =>
      Object.entries(columns).map(([name, column]) => [`${rowName}.${name}`, traitOf(row, column)])
    )
  )
}

export const all =
  (...traits) =>
  (s) =>
    traits.forEach((trait) => trait(s))
export const nothing = () => {}
export const onCallee = (annotation) => (s) => s.callee.annotations.push(annotation)
export const asService = (s) => (s.callee.type = 'Service')

export const hasOwnClass = (s) => s.isPool && !s.product && s.type === `Pool${s.n}`
export const hasClient = (s) => s.place === 'beanMethod'

/** A statement whose value no fix may change, even if the proxied twin does. */
export const note = (s, value) => `Seen.note("${s.site}", ${value});`

export function annotationType(s, name, ...annotations) {
  s.app.declare([...annotations, '@Retention(RetentionPolicy.RUNTIME)'], '@interface', name)
  return `@${name}`
}

/** Has the caller's client keep the result as `held`, and run `atOnce` in its constructor. */
export function receiver(s, atOnce = '') {
  const type = s.clientClass()
  s.use = passed
  type.members.push(
    () => `private ${s.type} held;`,
    () =>
      `public ${type.name}(String site, ${s.type} given) { super(site, given); this.held = given; ${atOnce} }`
  )
  return type
}

/** Makes a class a `SmartLifecycle` that tells whether it runs. */
export function lifecycle(type, phase, onStart = '', onStop = '') {
  type.implements.push('SmartLifecycle')
  type.members.push(
    'public static boolean running;',
    `@Override public void start() { running = true; ${onStart} }`,
    `@Override public void stop() { running = false; ${onStop} }`,
    '@Override public boolean isRunning() { return running; }',
    `@Override public int getPhase() { return ${phase}; }`
  )
}

const inMethod = (header, supertype) => (s, statement) => {
  const type = receiver(s)
  type.members.push(`${header(s)} { ${statement} }`)
  if (supertype) type.implements.push(supertype)
}

/** The moments of start-up at which the receiver runs a statement about `held`. */
export const MOMENTS = {
  postConstruct: inMethod((s) => `${s.app.jakarta('PostConstruct')} void init()`),
  constructor: receiver,
  afterPropertiesSet: inMethod(
    () => '@Override public void afterPropertiesSet()',
    'InitializingBean'
  ),
  initMethod(s, statement) {
    s.caller.attributes.push('initMethod = "open"')
    inMethod(() => 'public void open()')(s, statement)
  },
  setter: inMethod(() => '@Autowired void configure(Environment environment)'),
  listener: inMethod(() => '@EventListener(ContextRefreshedEvent.class) public void ready()'),
  afterSingletons: inMethod(
    () => '@Override public void afterSingletonsInstantiated()',
    'SmartInitializingSingleton'
  ),
  start: (s, statement) => lifecycle(receiver(s), 0, statement),
  inheritedInit(s, statement) {
    s.app.declare(
      [],
      'interface',
      'Preparing',
      'extends InitializingBean',
      'void prepare();',
      '@Override default void afterPropertiesSet() { prepare(); }'
    )
    inMethod(() => '@Override public void prepare()', 'Preparing')(s, statement)
  }
}
