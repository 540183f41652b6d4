// The class of the call (its host), and where the callee is declared (its home).

import { linesOf } from './application.js'

export const HOSTS = {
  lite: (app) => app.configuration('Config'),
  component: (app) => app.configuration('Config', '@Component'),
  imported(app) {
    app.import('Config')
    return app.configuration('Config', '')
  },
  main(app) {
    if (app.isProxied) app.main.annotations[0] = '@SpringBootApplication'
    return app.main
  },
  autoConfiguration(app) {
    app.autoConfigure(app.configuration('Config', '@AutoConfiguration'))
    return app.type('Config')
  }
}

function other(s) {
  s.home = s.app.configuration(`Other${s.n}`)
  s.receiver = `other${s.n}.`
  return `${s.home.name} other${s.n}`
}

function staticIn(s, home, name = home.name) {
  Object.assign(s, { home, receiver: `${name}.` })
  s.callee.modifiers = 'public static'
}

/** The class is out of the scan's reach, so only `register` can bring it in. */
const unscanned = (register) => (s) => {
  staticIn(s, s.app.configuration(`Other${s.n}`))
  s.home.folder = 'elsewhere'
  register(s, s.home.name)
}

export const HOMES = {
  same() {},
  this: (s) => (s.receiver = 'this.'),
  static: (s) => (s.callee.modifiers = 'public static'),
  superclass(s) {
    s.home = s.app.type('Base')
    s.home.kind = 'public abstract class'
    s.host.extends = 'Base'
  },
  defaultMethod(s) {
    s.home = s.app.declare([], 'interface', `Defaults${s.n}`)
    s.callee.modifiers = 'default'
    s.host.implements.push(s.home.name)
  },
  overridden(s) {
    HOMES.superclass(s)
    s.host.members.push(() => {
      const { type, name, parameters, throws, entry } = s.callee
      return `@Override public ${type} ${name}(${parameters.join(', ')})${throws} { ${entry.map((line) => `${line} `).join('')}return ${s.type === 'int' ? 1 : 'null'}; }`
    })
  },
  injectedField: (s) => s.host.members.push(`@Autowired private ${other(s)};`),
  lazyField: (s) => s.host.members.push(`@Autowired @Lazy private ${other(s)};`),
  optionalField(s) {
    s.host.members.push(`@Autowired(required = false) private ${other(s)};`)
    s.home.annotations.push('@Profile("extra")')
    s.guard = `other${s.n} != null`
  },
  lombokField(s) {
    s.host.annotations.push('@RequiredArgsConstructor')
    s.host.members.push(`private final ${other(s)};`)
  },
  otherPackage(s) {
    HOMES.injectedField(s)
    s.home.folder = 'app.inner'
  },
  staticElsewhere: (s) => staticIn(s, s.app.configuration(`Other${s.n}`)),
  staticNested(s) {
    const home = s.app.configuration(`Nested${s.n}`)
    Object.assign(home, { isNested: true, kind: 'public static class', folder: s.host.folder })
    s.host.members.push(() => linesOf(home))
    staticIn(s, home, `${s.host.name}.${home.name}`)
  },
  staticExcluded(s) {
    HOMES.staticElsewhere(s)
    const filter = `@ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Other.")`
    s.app.enable(`@ComponentScan(excludeFilters = ${filter})`)
  },
  staticUnregistered: unscanned(() => {}),
  staticImported: unscanned((s, name) => s.app.import(name)),
  staticImportedOnCondition: unscanned((s, name) =>
    s.app
      .configuration(`Importer${s.n}`)
      .annotations.push('@Profile("extra")', `@Import(${name}.class)`)
  ),
  staticOfOtherApplication: unscanned((s) => {
    s.app.type('OtherMain', '@SpringBootApplication(proxyBeanMethods = false)').folder = 'elsewhere'
  }),
  staticAutoConfigured: unscanned((s) => s.app.autoConfigure(s.home)),
  staticAutoConfigurationExcluded: unscanned((s, name) => {
    s.app.autoConfigure(s.home)
    s.app.properties.push(`spring.autoconfigure.exclude=starter.${name}`)
  })
}
