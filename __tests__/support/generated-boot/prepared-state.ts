// Can it be made now? State that the caller sets before the call, and the callee reads.

/** The callee's label comes from state that is set before the call. */
const state = (field, read, write) => (s) => {
  if (s.home !== s.host || s.callee.modifiers.includes('static')) return
  s.host.members.push(field(s.n))
  s.label = read(s.n)
  s.before.push(write(s.n))
}

export const PREPARED_STATE = {
  fieldSetBefore: state(
    (n) => `private String mode${n} = "unset";`,
    (n) => `mode${n}`,
    (n) => `mode${n} = "set";`
  ),
  fieldSetByHelper: state(
    (n) => `private String step${n} = "unset"; private void prepare${n}() { step${n} = "set"; }`,
    (n) => `step${n}`,
    (n) => `prepare${n}();`
  ),
  listFilledBefore: state(
    (n) => `private final List<String> hosts${n} = new ArrayList<>();`,
    (n) => `hosts${n}.toString()`,
    (n) => `hosts${n}.add("set");`
  ),
  fieldSetInArgument: state(
    (n) => `private int count${n};`,
    (n) => `"count" + count${n}`,
    (n) => `String.valueOf(count${n}++);`
  ),
  listFilledForResult: state(
    (n) => `private final List<String> zones${n} = new ArrayList<>();`,
    (n) => `zones${n}.toString()`,
    (n) => `boolean isNew = zones${n}.add("set");`
  ),
  listFilledByLibrary: state(
    (n) => `private final List<String> areas${n} = new ArrayList<>();`,
    (n) => `areas${n}.toString()`,
    (n) => `Collections.addAll(areas${n}, "set");`
  ),
  listFilledByAlias: state(
    (n) => `private final List<String> sites${n} = new ArrayList<>();`,
    (n) => `sites${n}.toString()`,
    (n) => `List<String> same = sites${n}; same.add("set");`
  ),
  fieldSetInLambda: state(
    (n) => `private String phase${n} = "unset";`,
    (n) => `phase${n}`,
    (n) => `List.of("set").forEach(each -> phase${n} = each);`
  ),
  staticReadByConstructor(s) {
    s.app.declare(
      [],
      'class',
      `Mode${s.n}`,
      '',
      'public static String current = "unset";',
      'public final String name = current;'
    )
    s.label = `new Mode${s.n}().name`
    s.before.push(`Mode${s.n}.current = "set";`)
  },
  staticSetByConstructor(s) {
    s.app.declare(
      [],
      'class',
      `SetUp${s.n}`,
      '',
      'public static String current = "unset";',
      `public SetUp${s.n}() { current = "set"; }`
    )
    s.label = `SetUp${s.n}.current`
    s.before.push(`new SetUp${s.n}();`)
  },
  beanChangedByOther(s) {
    s.app.component(`Store${s.n}`, '', 'public String mode = "unset";')
    s.app.component(
      `Loader${s.n}`,
      '',
      `@Autowired Store${s.n} store;`,
      'public void load() { store.mode = "set"; }'
    )
    s.host.members.push(
      `@Autowired Store${s.n} store${s.n};`,
      `@Autowired Loader${s.n} loader${s.n};`
    )
    state(
      () => [],
      (n) => `store${n}.mode`,
      (n) => `loader${n}.load();`
    )(s)
  },
  staticSetBefore(s) {
    s.app.declare(
      [],
      'class',
      `Global${s.n}`,
      '',
      'private static String mode = "unset";',
      'public static String get() { return mode; }',
      'public static int set() { mode = "set"; return 1; }'
    )
    s.label = `Global${s.n}.get()`
    s.before.push(`int done = Global${s.n}.set();`)
  },
  beanChangedBefore(s) {
    s.app.component(`Registry${s.n}`, '', 'public final List<String> names = new ArrayList<>();')
    s.host.members.push(`@Autowired Registry${s.n} registry${s.n};`)
    state(
      () => [],
      (n) => `registry${n}.names.toString()`,
      (n) => `registry${n}.names.add("set");`
    )(s)
  }
}
