// The uses that change or close the result, which would then be the shared bean.

import { derived, given, kept, local, ofPool } from './sites.js'
import { block, mark } from './source.js'

const changing = (use) => given((s) => s.change, use)

const ofList = (use) => given((s) => s.type === 'List<Pool>', use)
/** Calls a method of the pool's own class. */
const invoking = (body, result = 'int', end = '') =>
  given(
    (s) => s.isPool && s.type === s.poolClass().name,
    (s) => {
      const method = `public ${result} look() { ${body} }`
      if (!s.poolClass().members.includes(method)) s.poolClass().members.push(method)
      s.app.declare(
        [],
        'class',
        'Lists',
        '',
        'public static int fill(List<String> list) { list.add("changed"); return 1; }'
      )
      return derived('"done"', `Object result = ${s.call}.look()${end};`)
    }
  )

export const CHANGES = {
  changed: changing((s) => kept(s, `own${s.change};`)),
  changedAtOnce: changing((s) => derived('"done"', `${s.call}${s.change};`)),
  changedForResult: changing((s) => derived('"done"', `Object result = ${s.call}${s.change};`)),
  changedByAlias: changing((s) => kept(s, 'var alias = own;', `alias${s.change};`)),
  changedByChoice: changing((s) => kept(s, `("a".isEmpty() ? null : own)${s.change};`)),
  changedInLambda: changing((s) =>
    kept(s, `Runnable change = () -> own${s.change};`, 'change.run();')
  ),
  changedInOptional: changing((s) =>
    derived('"done"', `Optional.of(${s.call}).ifPresent(each -> each${s.change});`)
  ),
  changedInList: ofPool((s) =>
    derived('"done"', `for (Pool each : List.of(${s.call})) each.tag("changed");`)
  ),
  changedAfterCheck: changing((s) =>
    derived('"done"', `java.util.Objects.requireNonNull(${s.call})${s.change};`)
  ),
  changedByHelper: changing((s) => {
    s.app.declare(
      [],
      'class',
      `Tuner${s.n}`,
      '',
      `public static ${s.type} tune(${s.type} given) { given${s.change}; return given; }`
    )
    return { value: `Tuner${s.n}.tune(${s.call})` }
  }),
  changedByConstructor: changing((s) => {
    s.app.declare(
      [],
      'class',
      `Tuner${s.n}`,
      '',
      `public Tuner${s.n}(${s.type} given) { given${s.change}; }`
    )
    return derived('"done"', `new Tuner${s.n}(${s.call});`)
  }),
  changedByHolder: changing((s) => {
    s.app.declare([], 'record', `Holder${s.n}`, `(${s.type} held)`)
    return derived('"done"', `new Holder${s.n}(${s.call}).held()${s.change};`)
  }),
  changedByLibrary: given(
    (s) => s.type === 'List<Object>',
    (s) => derived('"done"', `Collections.addAll(${s.call}, "c");`)
  ),
  changedByReference: ofPool((s) =>
    derived('"done"', `List.of("changed").forEach(${s.call}::tag);`)
  ),
  changedByGetter: ofPool((s) => derived('"done"', `${s.call}.getTags().add("changed");`)),
  changedThroughLocal: ofPool((s) =>
    derived('"done"', `List<String> tags = ${s.call}.getTags();`, 'tags.add("changed");')
  ),
  changedByFalseGetter: ofPool((s) => derived('"done"', `int ticket = ${s.call}.getTicket();`)),
  changedBySupplier: changing((s) =>
    derived('"done"', `Supplier<${s.type}> maker = () -> ${s.call};`, `maker.get()${s.change};`)
  ),
  changedByMaker: given(
    (s) => s.change && s.args.length === 0 && !s.suffix && !s.receiver,
    (s) =>
      derived(
        '"done"',
        `Supplier<${s.type}> maker = this::${s.callee.name}${mark(s.site)};`,
        `maker.get()${s.change};`
      )
  ),
  changedInArray: ofPool((s) =>
    derived('"done"', `Pool[] all = {${s.call}};`, 'all[0].tag("changed");')
  ),
  changedInMap: ofPool((s) =>
    derived(
      '"done"',
      'Map<String, Pool> all = new HashMap<>();',
      `all.put("a", ${s.call});`,
      'all.get("a").tag("changed");'
    )
  ),
  changedInStaticField: ofPool((s) => {
    s.app.declare(
      [],
      'class',
      'Current',
      '',
      'public static Pool pool;',
      'public static void tune() { pool.tag("changed"); }'
    )
    return derived('"done"', `Current.pool = ${s.call};`, 'Current.tune();')
  }),
  changedByPattern: ofPool((s) =>
    derived('"done"', `if ((Object) ${s.call} instanceof Pool found) found.tag("changed");`)
  ),
  changedByKeeper: ofPool((s) => {
    s.app.declare(
      [],
      'class',
      'Wrapper',
      '',
      'private final Pool inner;',
      'public Wrapper(Pool inner) { this.inner = inner; }',
      'public void tune() { inner.tag("changed"); }'
    )
    return derived('"done"', `new Wrapper(${s.call}).tune();`)
  }),
  changedByLombokKeeper: ofPool((s) => {
    s.app.declare(
      ['@RequiredArgsConstructor', '@Getter'],
      'class',
      'Keeping',
      '',
      'private final Pool inner;'
    )
    return derived('"done"', `new Keeping(${s.call}).getInner().tag("changed");`)
  }),
  changedByFunction: ofPool((s) =>
    derived(
      '"done"',
      'Function<Pool, Object> tune = each -> each.tag("changed");',
      `tune.apply(${s.call});`
    )
  ),
  changedByPredicate: ofPool((s) =>
    derived(
      '"done"',
      'java.util.function.Predicate<Pool> isDue = each -> each.getTicket() > 0;',
      `isDue.test(${s.call});`
    )
  ),
  changedByOwnFunction: ofPool((s) => {
    s.app.declare([], 'interface', 'Tuning', '', 'void to(Pool pool);')
    return derived(
      '"done"',
      'Tuning tuning = each -> each.tag("changed");',
      `tuning.to(${s.call});`
    )
  }),
  changedByVarargs: ofPool((s) => {
    s.app.declare(
      [],
      'class',
      'Tuners',
      '',
      'public static void all(Pool... pools) { for (Pool each : pools) each.tag("changed"); }'
    )
    return derived('"done"', `Tuners.all(${s.call});`)
  }),
  changedInStream: ofPool((s) =>
    derived('"done"', `Stream.of(${s.call}).map(Pool::getTicket).toList();`)
  ),
  changedViaOwnHelper: invoking('return Lists.fill(getTags());'),
  changedViaLibraryHelper: invoking('Collections.addAll(getTags(), "changed"); return 1;'),
  changedViaLoop: invoking('for (Pool each : List.of(this)) each.limit = 3; return 1;'),
  changedViaResult: invoking('return () -> getTicket();', 'Supplier<Integer>', '.get()'),
  elementChangedInLoop: ofList((s) =>
    derived('"done"', `for (Pool each : ${s.call}) each.tag("changed");`)
  ),
  elementChangedInLambda: ofList((s) =>
    derived('"done"', `${s.call}.forEach(each -> each.tag("changed"));`)
  ),
  elementChangedByIndex: ofList((s) => derived('"done"', `${s.call}.get(0).tag("changed");`)),
  elementChangedInCopy: ofList((s) =>
    derived('"done"', `new ArrayList<>(${s.call}).get(0).tag("changed");`)
  ),
  elementRemovedByView: ofList((s) => derived('"done"', `${s.call}.subList(0, 1).clear();`)),
  elementRemovedByWrapper: ofList((s) =>
    derived('"done"', `Collections.synchronizedList(${s.call}).clear();`)
  ),
  elementsDrainedInto: ofList((s) =>
    derived(
      '"done"',
      `new java.util.concurrent.LinkedBlockingQueue<>(List.of(new Pool("more"))).drainTo(${s.call});`
    )
  ),
  changedByFormatter: given(
    (s) => s.type === 'StringBuilder',
    (s) => derived('"done"', `new java.util.Formatter(${s.call}).format("b");`)
  ),
  fieldSet: ofPool((s) => derived('"done"', `${s.call}.limit = 5;`)),
  fieldIncreased: ofPool((s) => kept(s, 'own.limit++;')),
  closed: ofPool((s) => kept(s, 'own.close();')),
  resource: ofPool((s) => ({
    value: 'own',
    around: (lines) => block(`try (Pool own = ${s.call})`, lines)
  })),
  resourceLater: ofPool((s) => kept(s, 'try (own) {}')),
  lombokCleanup: ofPool((s) => ({ before: [`@Cleanup ${local(s)}`], value: 'own' }))
}
