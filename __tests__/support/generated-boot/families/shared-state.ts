// What happens when: state that the caller prepares for the callee, or that its receiver changes.

import { mark } from '../source.js'
import { cross, hasClient, MOMENTS } from './pieces.js'

/** Each has a `Migrator` of `store` run `action` before the call. */
const ROUTES = {
  local: (s, store, action) => `Migrator migrator = new Migrator(${store}); migrator.${action}();`,
  chain: (s, store, action) => `new Migrator(${store}).${action}();`,
  result: (s, store, action) =>
    `var migrator = new Migrator(${store}); int count = migrator.${action}();`,
  reference: (s, store, action) => `Runnable step = new Migrator(${store})::${action}; step.run();`,
  loop: (s, store, action) =>
    `for (Migrator each : List.of(new Migrator(${store}))) each.${action}();`,
  parameter(s, store, action) {
    s.host.members.push(`@Bean public Migrator migrator${s.n}() { return new Migrator(${store}); }`)
    s.caller.parameters.push(`@Qualifier("migrator${s.n}") Migrator migrator`)
    return `migrator.${action}();`
  },
  beanMethod(s, store, action) {
    s.host.members.push(`@Bean public Migrator migrator${s.n}() { return new Migrator(${store}); }`)
    s.otherSites[`${s.site}migrator`] = [`migrator${s.n}`]
    return `migrator${s.n}()${mark(`${s.site}migrator`)}.${action}();`
  }
}

/** The ways in which the callee reads the store. */
const READS = {
  label: (s) => (s.label = `schema${s.n}.tables()`),
  check: (s) => s.callee.before.push(`schema${s.n}.validate();`)
}

const prepared = (route, read, action, isShared) => (s) => {
  s.app.declare(
    [],
    'class',
    'Schema',
    '',
    'final List<String> tables = new ArrayList<>();',
    'public String tables() { return tables.isEmpty() ? "none" : "orders"; }',
    'public void validate() { if (tables.isEmpty()) throw new IllegalStateException("no table"); }'
  )
  s.app.declare(
    [],
    'class',
    'Migrator',
    '',
    'private final Schema schema;',
    'public Migrator(Schema schema) { this.schema = schema; }',
    'public int migrate() { schema.tables.add("orders"); return 1; }',
    'public int count() { return schema.tables.size(); }'
  )
  s.app.bean(`Schema${s.n}`, `@Bean public Schema schema${s.n}() { return new Schema(); }`)
  s.host.members.push(`@Autowired @Qualifier("schema${s.n}") Schema schema${s.n};`)
  s.before.push(route(s, isShared ? `schema${s.n}` : 'new Schema()', action))
  read(s)
}

function throughHelper(s, member) {
  s.clientClass().members.push(`private static void tune(${s.type} it) { it${member}; }`)
  return 'tune(held);'
}

export const SHARED_STATE = {
  prepared: {
    applies: (s) => s.home === s.host && !s.callee.modifiers.includes('static'),
    harmful: cross(ROUTES, READS, (route, read) => prepared(route, read, 'migrate', true)),
    harmless: cross(
      ROUTES,
      { onlyCounts: ['count', true], otherStore: ['migrate', false] },
      (route, how) => prepared(route, READS.label, ...how)
    )
  },
  receiverConfigures: {
    applies: (s) => hasClient(s) && s.change && s.read?.endsWith(')'),
    harmful: cross(
      MOMENTS,
      { itself: (s) => `held${s.change};`, byHelper: (s) => throughHelper(s, s.change) },
      (moment, statement) => (s) => moment(s, statement(s))
    ),
    harmless: cross(
      MOMENTS,
      { reads: (s) => `held${s.read};` },
      (moment, statement) => (s) => moment(s, statement(s))
    )
  }
}
