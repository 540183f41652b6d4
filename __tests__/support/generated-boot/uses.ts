// What the call site does with the result.

import { CHANGES } from './changes.js'
import { derived, given, kept, local, ofPool, passed } from './sites.js'
import { block, mark } from './source.js'

export const USES = {
  passed,
  local: (s) => kept(s),
  inferred: (s) => ({ before: [local(s, 'var')], value: 'own' }),
  lombokVal: (s) => ({ before: [local(s, 'val')], value: 'own' }),
  sameName: (s) => ({ before: [`${s.type} ${s.callee.name} = ${s.call};`], value: s.callee.name }),
  nameTakenLater: (s) =>
    kept(s, `for (int ${s.callee.name} = 0; ${s.callee.name} < 1; ${s.callee.name}++) {}`),
  nameTakenByLambda: (s) => kept(s, `List.of(1).forEach(${s.callee.name} -> {});`),
  reassigned: (s) => ({
    before: [local(s, 'Object'), 'if (own == null) own = "none";'],
    value: 'own'
  }),
  twice: (s) => ({ before: [`Seen.put("${s.site}", ${s.call});`], value: s.call }),
  inLoop: (s) =>
    derived('"done"', ...block('for (int i = 0; i < 2; i++)', `Seen.put("${s.site}", ${s.call});`)),
  inEmptyLoop: (s) =>
    derived(
      '"done"',
      ...block('for (Object each : List.of())', `Seen.put("${s.site}", ${s.call});`)
    ),
  inStream: (s) =>
    derived('"done"', `Stream.of(1, 2).forEach(each -> Seen.put("${s.site}", ${s.call}));`),
  inOptional: (s) => derived(`Optional.<Object>of("present").orElseGet(() -> ${s.call})`),
  inSwitch: (s) =>
    derived(`switch ("a".length()) { case 0 -> (Object) ${s.call}; default -> "other"; }`),
  shortCircuit: (s) => derived(`String.valueOf("a".isEmpty() && (Object) ${s.call} != null)`),
  afterThrow: (s) =>
    derived(
      '"done"',
      ...block('try', 'Integer.parseInt("x");', `Seen.put("${s.site}", ${s.call});`),
      'catch (NumberFormatException ignored) {}'
    ),
  inCatch: (s) =>
    derived(
      '"done"',
      'try { "a".length(); }',
      ...block('catch (RuntimeException failure)', `Seen.put("${s.site}", ${s.call});`)
    ),
  inAssert: (s) => derived('"done"', `assert (Object) ${s.call} != null;`),
  caught: (s) => ({
    before: [
      'Object own;',
      `try { own = ${s.call}; }`,
      'catch (Exception failure) { own = "failed"; }'
    ],
    value: 'own'
  }),
  statement: (s) => derived('"done"', `${s.call};`),
  lambda: (s) => ({ value: `(Later) () -> ${s.call}` }),
  voidLambda: (s) => derived('"done"', `Runnable task = () -> ${s.call};`, 'task.run();'),
  reference: given(
    (s) =>
      s.args.length === 0 && !s.suffix && (s.receiver || !s.callee.modifiers.includes('static')),
    (s) => ({
      value: `(Later) ${s.receiver.slice(0, -1) || 'this'}::${s.callee.name}${mark(s.site)}`
    })
  ),
  anonymous: given(
    (s) => s.receiver !== 'this.',
    (s) => ({ value: `new Later() { public Object get() throws Exception { return ${s.call}; } }` })
  ),
  anonymousWithField: given(
    (s) => s.receiver !== 'this.',
    (s) => ({
      value: `new Later() { String ${s.callee.name} = "field"; public Object get() throws Exception { return ${s.call}; } }`
    })
  ),
  overloaded(s) {
    s.app.declare(
      [],
      'class',
      'Overloads',
      '',
      'public static Object of(Object value) { return value; }',
      'public static Object of(int value) { return "int"; }',
      'public static Object of(List<?> value) { return "list"; }'
    )
    return derived(`Overloads.of(${s.call})`)
  },
  read: given(
    (s) => s.read,
    (s) => derived(`"read " + ${s.call}${s.read}`)
  ),
  readState: ofPool((s) => derived(`${s.call}.state()`)),
  cast: given(
    (s) => s.isPool,
    (s) => ({ value: `(${s.poolClass().name}) ${s.call}` })
  ),
  castLater: given(
    (s) => s.isPool,
    (s) => ({ before: [local(s, 'Object')], value: '(Pool) own' })
  ),
  castByClass: given(
    (s) => s.isPool,
    (s) => ({ value: `Pool.class.cast(${s.call})` })
  ),
  castInHelper: given(
    (s) => s.isPool,
    (s) => {
      s.app.declare(
        [],
        'class',
        'Casts',
        '',
        'public static Pool pool(Object value) { return (Pool) value; }'
      )
      return { value: `Casts.pool(${s.call})` }
    }
  ),
  ...CHANGES
}
