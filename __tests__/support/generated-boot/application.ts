// The application under construction. Kinds, homes, places, uses and traits all write to it.

import { block, javaSource, mark } from './source.js'

export class Application {
  types = new Map()
  resources = {}
  /** Lines of application.properties, which the analysis sees. */
  properties = []
  /** The command line, which it does not see. */
  args = ['--probe']
  generations = ['2.7', '3.3', '3.5', '4.0']

  constructor(isProxied, generation) {
    this.isProxied = isProxied
    this.generation = generation
    this.main = this.type('Main')
    this.main.annotations.push('@SpringBootApplication(proxyBeanMethods = false)')
  }

  /** The type of this name, which is declared when it is first asked for. */
  type(name, ...annotations) {
    if (!this.types.has(name)) {
      const members = []
      this.types.set(name, {
        name,
        folder: 'app',
        kind: 'public class',
        annotations,
        implements: [],
        members
      })
    }
    return this.types.get(name)
  }

  /** Declares a type at once. `header` is what follows its name. */
  declare(annotations, kind, name, header, ...members) {
    return Object.assign(this.type(name, ...annotations), {
      kind: `public ${kind}`,
      header,
      members
    })
  }

  component(name, header, ...members) {
    return this.declare(['@Component'], 'class', name, header, ...members)
  }

  /** A class with bean methods that is not proxied, except in the twin. */
  configuration(name, lite = '@Configuration(proxyBeanMethods = false)') {
    return this.type(name, ...(this.isProxied ? ['@Configuration'] : lite ? [lite] : []))
  }

  /** A bean method in a class of its own, apart from the calls. */
  bean(name, method) {
    this.configuration(`${name}Beans`).members = [method]
  }

  enable(annotation) {
    if (!this.main.annotations.includes(annotation)) this.main.annotations.push(annotation)
  }

  import(name) {
    this.type('Imports', '@Configuration(proxyBeanMethods = false)').imported ??= new Set()
    this.type('Imports').imported.add(`${name}.class`)
  }

  autoConfigure(type) {
    const path = 'META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports'
    type.folder = 'starter'
    this.resources[path] = `${this.resources[path] ?? ''}starter.${type.name}\n`
  }

  /** For code that only these generations compile. */
  only(...generations) {
    this.generations = this.generations.filter((each) => generations.includes(each))
  }

  /** An annotation that moved from javax to jakarta. */
  jakarta(name) {
    const isOld = this.generation === '2.7'
    this.only(...(isOld ? ['2.7'] : ['3.3', '3.5', '4.0']))
    return `@${isOld ? 'javax' : 'jakarta'}.annotation.${name}`
  }

  files() {
    // Writing a member may declare further types, which the loop then reaches too.
    for (const type of this.types.values()) {
      if (!type.isNested) type.members = type.members.map(written)
    }
    const types = [...this.types.values()]
    const names = new Map(
      types.filter((type) => !type.isNested).map(({ name, folder }) => [name, `${folder}.${name}`])
    )
    const sources = types
      .filter((type) => !type.isNested)
      .map((type) => [
        `src/main/java/${type.folder.replaceAll('.', '/')}/${type.name}.java`,
        javaSource(type.folder, linesOf(type), names)
      ])
    const resources = { ...this.resources }
    if (this.properties.length > 0) resources['application.properties'] = this.properties.join('\n')
    return Object.fromEntries([
      ...sources,
      ...Object.entries(resources).map(([path, text]) => [`src/main/resources/${path}`, text])
    ])
  }
}

const written = (member) => (typeof member === 'function' ? member() : member)

export function linesOf(type) {
  const header = [
    type.kind,
    type.name,
    type.header,
    type.extends && `extends ${type.extends}`,
    type.implements.length > 0 && `implements ${[...new Set(type.implements)].join(', ')}`
  ]
  const members = type.members.map(written)
  return [
    ...new Set(type.annotations),
    ...(type.imported ? [`@Import({${[...type.imported].join(', ')}})`] : []),
    ...block(
      header
        .filter(Boolean)
        .join(' ')
        .replace(/(?<=^[\w@ ]+) (?=[<(])/, ''),
      members
    )
  ]
}

/** A bean method. Traits change it until the files are written. */
export class BeanMethod {
  annotations = []
  attributes = []
  modifiers = 'public'
  parameters = []
  /** The first statements, which only the judge's variants have. */
  entry = []
  before = []
  throws = ''

  constructor(type, name) {
    this.type = type
    this.name = this.beanName = name
  }

  lines(...body) {
    const attributes = this.attributes.length > 0 ? `(${this.attributes.join(', ')})` : ''
    const signature = `${this.type} ${this.name}(${this.parameters.join(', ')})${this.throws}`
    return [
      `@Bean${attributes}`,
      ...new Set(this.annotations),
      ...block(`${this.modifiers} ${signature}`.trim(), this.entry, this.before, body)
    ]
  }
}

/** One call from a caller to a callee, with all that surrounds it. */
export class Story {
  receiver = ''
  /** Follows the call, as `.getObject()` does. */
  suffix = ''
  /** One for each of the callee's parameters. */
  args = []
  /** Statements before the call, and a condition that it runs under. */
  before = []
  guard = undefined

  constructor(app, n, host) {
    this.app = app
    this.n = n
    this.site = `s${n}`
    /** The class of the call, and the class of the callee. */
    this.host = this.home = host
    this.callee = new BeanMethod(`Pool${n}`, `pool${n}`)
    this.caller = new BeanMethod(`Client${n}`, `client${n}`)
    /** The bean that is in creation, or runs, while the call is made. */
    this.needed = { type: `Client${n}`, name: `client${n}` }
    /** Other definitions that take the callee's name. */
    this.aliases = []
    /** Further call sites that traits add, each with the beans that it may hold. */
    this.otherSites = {}
    this.label = `"pool${n}"`
  }

  get call() {
    return `${this.receiver}${this.callee.name}(${this.args.join(', ')})${this.suffix}${mark(this.site)}`
  }

  /** The type of `call`. */
  get type() {
    return this.product ?? this.callee.type
  }

  parameter(declaration, argument = 'null') {
    this.callee.parameters.push(declaration)
    this.args.push(argument)
  }

  /** The class that `create` makes, where the callee is a pool of the application's own. */
  poolClass() {
    const name = `Pool${this.n}`
    if (!this.app.types.has(name)) {
      this.app.type(name).extends = 'Pool'
      this.app.type(name).members.push(`public ${name}(String label) { super(label); }`)
    }
    return this.app.type(name)
  }

  clientClass() {
    const name = `Client${this.n}`
    if (!this.app.types.has(name)) {
      this.app.type(name).extends = 'Client'
      this.app
        .type(name)
        .members.push(`public ${name}(String site, Object value) { super(site, value); }`)
    }
    return this.app.type(name)
  }

  /** The statements of the call site, which end by handing the value to `sink`. */
  statements(sink, otherwise = []) {
    const { before = [], value, around = (lines) => lines } = this.use(this)
    const lines = around([...before, sink(value)])
    return [
      ...this.before,
      ...(this.guard ? [...block(`if (${this.guard})`, lines), ...otherwise] : lines)
    ]
  }

  /** For a method that returns nothing. */
  recorded() {
    return this.statements((value) => `Seen.put("${this.site}", ${value});`)
  }

  /** For a method that returns the value, as `wrap` has it. */
  returned(wrap = (value) => value) {
    return this.statements((value) => `return ${wrap(value)};`, [`return ${wrap('"not called"')};`])
  }

  client(value) {
    return `new ${this.clientClass().name}("${this.site}", ${value})`
  }
}
