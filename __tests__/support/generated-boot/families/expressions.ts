// Who else sees the code: SpEL reads a method without parameters as a property.

import { xml } from '../identity.js'
import { cross, hasClient } from './pieces.js'

const reader = (s, ...members) => s.app.component(`Reading${s.n}`, '', ...members)

const CARRIERS = {
  field: (s, expression) => reader(s, `@Value("#{${expression}}") Object value;`),
  constant: (s, expression) =>
    reader(
      s,
      `static final String PATH = "${expression}";`,
      '@Value("#{" + PATH + "}") Object value;'
    ),
  property(s, expression) {
    s.app.properties.push(`reading${s.n}=#{${expression}}`)
    reader(s, `@Value("\${reading${s.n}}") Object value;`)
  },
  xml: (s, expression) =>
    xml(
      s,
      `<bean id="reading${s.n}" class="java.util.concurrent.atomic.AtomicReference"><constructor-arg value="#{${expression}}"/></bean>`
    ),
  condition: (s, expression) =>
    reader(
      s,
      `@EventListener(condition = "${expression.replace(/^@?/, '@')} != null") public void on(ContextRefreshedEvent event) {}`
    )
}

const host = (s) => s.host.name.toLowerCase()
const OF_CALLER = {
  accessor: (s) => `${host(s)}.${s.caller.name}`,
  nullSafe: (s) => `@${host(s)}?.${s.caller.name}`,
  indexed: (s) => `@${host(s)}['${s.caller.name}']`,
  getter(s) {
    s.caller.attributes.push(`name = "${s.caller.beanName}"`)
    s.caller.name = `getFront${s.n}`
    return `${host(s)}.front${s.n}`
  }
}
const OF_OTHERS = {
  bean: (s) => `@${s.caller.beanName}.site`,
  namesake(s) {
    s.app.component(`Labels${s.n}`, '', `public String ${s.caller.name}() { return "label"; }`)
    return `labels${s.n}.${s.caller.name}`
  }
}
const carried = (carrier, expression) => (s) => carrier(s, expression(s))

export const EXPRESSIONS = {
  readAsProperty: {
    applies: hasClient,
    harmful: cross(CARRIERS, OF_CALLER, carried),
    harmless: cross(CARRIERS, OF_OTHERS, carried)
  }
}
