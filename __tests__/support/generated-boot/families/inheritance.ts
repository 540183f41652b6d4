// Who else sees the code: a supertype, whose fields and methods the file of the call does not show.

import { derived } from '../sites.js'
import { block, mark } from '../source.js'
import { cross, hasClient, note } from './pieces.js'

/** Fields with the names that a fix would choose. */
const fields = (s, modifiers, suffix = '') =>
  ['', 'Provider'].map(
    (end) => `${modifiers} Object ${s.callee.name}${end}${suffix} = "inherited";`
  )
const base = (s, ...members) => s.app.declare([], 'class', `Parent${s.n}`, '', ...members).name
const library = (type, field) => (s) => {
  s.callee.name = s.callee.beanName = field
  return type
}

/** Each gives a class to extend. */
const HIDING = {
  own: (s) => base(s, ...fields(s, 'protected')),
  grandparent: (s) => s.app.declare([], 'class', `Child${s.n}`, `extends ${HIDING.own(s)}`).name,
  constant(s) {
    s.app.declare([], 'interface', `Keys${s.n}`, '', ...fields(s, 'public'))
    return s.app.declare([], 'class', `Parent${s.n}`, `implements Keys${s.n}`).name
  },
  spring: library('org.springframework.context.support.ApplicationObjectSupport', 'logger'),
  jdk: library('java.io.StringWriter', 'lock')
}
const NOT_HIDING = {
  private: (s) => base(s, ...fields(s, 'private')),
  otherName: (s) => base(s, ...fields(s, 'protected', 'Name')),
  spring: () => 'org.springframework.context.support.ApplicationObjectSupport',
  jdk: () => 'java.io.StringWriter'
}

const inside = (s) => `Object find() throws Exception { return ${s.call}; }`
const SUBCLASSES = {
  anonymous: (s, type) =>
    derived('(Later) finder::find', `var finder = new ${type}() { ${inside(s)} };`),
  local: (s, type) =>
    derived('(Later) new Finder()::find', ...block(`class Finder extends ${type}`, inside(s)))
}
const calledInside = (supertype, subclass) => (s) => {
  const type = supertype(s)
  s.use = () => subclass(s, type)
}

/** The caller reads a field that the host inherits, which a parameter of that name would hide. */
const readByCaller = (supertype) => (s) => {
  s.host.extends = supertype(s)
  s.before.push(note(s, `(Object) ${s.callee.name} instanceof Service`))
}

/** The ways in which a subclass makes the host's method implement `type`. */
const ADDITIONS = {
  subclass: (s, type) =>
    s.app.declare([], 'class', `Regional${s.n}`, `extends ${s.host.name} implements ${type}`),
  grandchild(s, type) {
    s.app.declare([], 'abstract class', `Shared${s.n}`, `extends ${s.host.name}`)
    s.app.declare([], 'class', `Regional${s.n}`, `extends Shared${s.n} implements ${type}`)
  },
  abstractParent(s, type) {
    s.app.declare([], 'abstract class', `Shared${s.n}`, `extends ${s.host.name} implements ${type}`)
    s.app.declare([], 'class', `Regional${s.n}`, `extends Shared${s.n}`)
  },
  nested: (s, type) =>
    s.app.declare(
      [],
      'class',
      `Regions${s.n}`,
      '',
      `static class Regional extends ${s.host.name} implements ${type} {}`
    )
}
const source = (s, header, method) =>
  s.app.declare([], 'interface', `Supply${s.n}`, header, method).name
const OF_CALLER = {
  own: (s) => source(s, '', `Object ${s.caller.name}() throws Exception;`),
  generic: (s) => `${source(s, '<T>', `T ${s.caller.name}() throws Exception;`)}<Client>`,
  library(s) {
    s.caller.attributes.push(`name = "${s.caller.beanName}"`)
    s.caller.name = 'call'
    return 'Callable<Client>'
  }
}
const OF_OTHERS = {
  marker: () => 'java.io.Serializable',
  otherMethod: (s) => source(s, '', 'default Object other() { return null; }')
}
const added = (addition, supertype) => (s) => addition(s, supertype(s))

/** The host adds an interface to the callee that it inherits, and a job calls a method of that. */
const askedThrough = (methodOf) => (holder) => (s) => {
  const site = `${s.site}through`
  const [method, name] = methodOf(s)
  s.host.implements.push(source(s, '', method))
  s.otherSites[site] = [s.callee.beanName]
  const [member, receiver] = holder(`Supply${s.n}`, `Asking${s.n}`)
  s.app.component(
    `Asking${s.n}`,
    'implements Job',
    member,
    `@Override public void work() throws Exception { Seen.put("${site}", ${receiver}.${name}()${mark(site)}); }`
  )
}
const HOLDERS = {
  field: (type) => [`@Autowired ${type} supply;`, 'supply'],
  constructor: (type, name) => [
    `private final ${type} supply; ${name}(${type} supply) { this.supply = supply; }`,
    'supply'
  ],
  lookUp: (type) => ['@Autowired BeanFactory beans;', `beans.getBean(${type}.class)`]
}
const asked = (methods) => cross(HOLDERS, methods, (holder, method) => askedThrough(method)(holder))

export const INHERITANCE = {
  hiddenName: {
    applies: (s) => s.receiver !== 'this.',
    harmful: cross(HIDING, SUBCLASSES, calledInside),
    harmless: cross(NOT_HIDING, SUBCLASSES, calledInside)
  },
  hidingParameter: {
    applies: (s) => !s.host.extends,
    harmful: cross(HIDING, { read: readByCaller }, (supertype, read) => read(supertype)),
    harmless: cross(HIDING, { unread: null }, (supertype) => (s) => (s.host.extends = supertype(s)))
  },
  addedToCaller: {
    applies: hasClient,
    harmful: cross(ADDITIONS, OF_CALLER, added),
    harmless: cross(ADDITIONS, OF_OTHERS, added)
  },
  addedToCallee: {
    story: { home: 'superclass' },
    applies: (s) => s.home.name === 'Base',
    harmful: asked({
      exact: (s) => [`${s.callee.type} ${s.callee.name}();`, s.callee.name],
      wider: (s) => [`Object ${s.callee.name}();`, s.callee.name],
      byDefaultMethod: (s) => [
        `Object ${s.callee.name}(); default Object any() { return ${s.callee.name}(); }`,
        'any'
      ]
    }),
    harmless: asked({ otherMethod: () => ['default Object any() { return "other"; }', 'any'] })
  }
}
