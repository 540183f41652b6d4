// What the callee returns. Each kind sets its type, and `create`, the expression that makes it.
// `change` is code that alters such an object, and `read` code that only asks it something.

const pool = (type) => (s) => {
  s.callee.type = type?.(s) ?? s.poolClass().name
  s.create = () => `new ${s.poolClass().name}(${s.label})`
  s.isPool = true
  if (s.callee.type !== 'Object') Object.assign(s, { change: '.tag("changed")', read: '.label()' })
}

const plain = (type, creation, change, read) => (s) => {
  s.callee.type = type
  Object.assign(s, { create: () => creation, change, read })
}

const factory = (declare) => (s) => {
  pool()(s)
  const [product, name] = [s.poolClass().name, `Factory${s.n}`]
  const type = declare(s, product, name) ?? name
  Object.assign(s, { product, suffix: '.getObject()', create: () => `new ${name}()` })
  s.callee.type = type
}

const factoryClass = (s, product, name, ...more) =>
  s.app.declare(
    [],
    'class',
    name,
    `implements FactoryBean<${product}>`,
    `@Override public ${product} getObject() { return new ${product}("product"); }`,
    `@Override public Class<?> getObjectType() { return ${product}.class; }`,
    ...more
  )

const libraryFactory =
  (type, product, ...setUp) =>
  (s) => {
    s.callee.type = type
    s.callee.before.push(`${type} factory = new ${type}();`, ...setUp)
    Object.assign(s, { product, suffix: '.getObject()', create: () => 'factory' })
  }

export const KINDS = {
  own: pool(),
  superclass: pool(() => 'Pool'),
  interface: pool(() => 'Service'),
  object: pool(() => 'Object'),
  generic(s) {
    s.app.declare(
      [],
      'class',
      'Box',
      '<T> extends Pool',
      'public Box(String label) { super(label); }'
    )
    plain('Box<String>', 'new Box<>("box")', '.tag("changed")', '.label()')(s)
  },
  wildcard(s) {
    KINDS.generic(s)
    s.callee.type = 'Box<? extends Number>'
  },
  typeVariable(s) {
    KINDS.generic(s)
    Object.assign(s, { product: 'Box<?>' })
    s.callee.type = '<T> Box<T>'
  },
  iterableOfOwn(s) {
    s.app.declare([], 'class', 'Pools', 'extends ArrayList<Pool>')
    plain('Pools', 'new Pools()', '.add(null)', '.size()')(s)
  },
  listOfBeans: plain(
    'List<Pool>',
    'new ArrayList<>(List.of(new Pool("item")))',
    '.clear()',
    '.size()'
  ),
  emptyList: plain('List<Service>', 'new ArrayList<>()', '.add(null)', '.size()'),
  listOfObjects: plain('List<Object>', 'new ArrayList<>(List.of("a", "b"))', '.clear()', '.size()'),
  rawList: plain('List', 'new ArrayList<>(List.of("a", "b"))', '.clear()', '.size()'),
  setOfStrings: plain('Set<String>', 'new HashSet<>(Set.of("a", "b"))', '.clear()', '.size()'),
  collection: plain('Collection<? extends Service>', 'new ArrayList<Pool>()', undefined, '.size()'),
  settings: plain(
    'Map<String, Object>',
    'new HashMap<>(Map.of("a", 1, "b", 2))',
    '.put("c", 3)',
    '.size()'
  ),
  concreteMap: plain(
    'HashMap<String, Object>',
    'new HashMap<>(Map.of("a", 1, "b", 2))',
    '.remove("a")',
    '.size()'
  ),
  mapOfBeans: plain('Map<String, Pool>', 'new HashMap<>()', '.put("c", null)', '.size()'),
  mapOfStrings: plain('Map<String, String>', 'new HashMap<>()', '.put("c", "d")', '.size()'),
  mapByNumber: plain('Map<Integer, Pool>', 'new HashMap<>()', '.put(1, null)', '.size()'),
  properties: plain('Properties', 'new Properties()', '.setProperty("a", "b")', '.size()'),
  array: plain('Pool[]', 'new Pool[] {new Pool("a"), new Pool("b")}', '[0] = null', '.length'),
  bytes: plain('byte[]', 'new byte[2]', undefined, '.length'),
  nestedMap: plain(
    'Map<String, List<Object>>',
    'new HashMap<>(Map.of("a", List.of(1)))',
    '.clear()',
    '.size()'
  ),
  wildcardMap: plain('Map<String, ?>', 'new HashMap<>(Map.of("a", 1))', '.clear()', '.size()'),
  fixedList: plain('List<CharSequence>', 'List.of("a", "b")', undefined, '.size()'),
  listOfLists: plain(
    'List<List<Pool>>',
    'new ArrayList<>(List.of(new ArrayList<>()))',
    '.clear()',
    '.size()'
  ),
  arrayOfObjects: plain('Object[]', 'new Object[] {"a", 1}', '[0] = null', '.length'),
  mapAsObject: plain('Object', 'new HashMap<>(Map.of("a", 1))'),
  textWithPlaceholder: plain('String', 'new String("${absent} #{1 + 1}")', undefined, '.length()'),
  stream: plain('Stream<Object>', 'Stream.of("a")'),
  iterable: plain('Iterable<Pool>', 'new ArrayList<Pool>()'),
  beanFactory: plain(
    'BeanFactory',
    'new org.springframework.beans.factory.support.StaticListableBeanFactory()'
  ),
  optional: plain('Optional<Pool>', 'Optional.of(new Pool("item"))', undefined, '.isPresent()'),
  supplier: plain('Supplier<Pool>', 'new AtomicReference<>(new Pool("item"))::get'),
  objectFactory: plain('ObjectFactory<Pool>', 'new AtomicReference<>(new Pool("item"))::get'),
  string: plain('String', 'new String("text")', undefined, '.length()'),
  primitive: plain('int', '4242'),
  boxed: plain('Long', '4242L'),
  duration: plain('Duration', 'Duration.ofSeconds(5)', undefined, '.toMillis()'),
  clock: plain('Clock', 'Clock.system(ZoneOffset.ofHours(1))'),
  builder: plain('StringBuilder', 'new StringBuilder("a")', '.append("b")', '.length()'),
  executor: plain('Executor', 'new SyncTaskExecutor()'),
  taskExecutor: plain('ThreadPoolTaskExecutor', 'new ThreadPoolTaskExecutor()'),
  executorService: plain('ExecutorService', 'Executors.newCachedThreadPool()'),
  dataSource: plain('DataSource', 'new DriverManagerDataSource("jdbc:none")'),
  jdbcTemplate: plain('JdbcTemplate', 'new JdbcTemplate(new DriverManagerDataSource("jdbc:none"))'),
  transactionManager: plain(
    'PlatformTransactionManager',
    'new DataSourceTransactionManager(new DriverManagerDataSource("jdbc:none"))'
  ),
  restTemplate: plain(
    'RestTemplate',
    'new RestTemplate()',
    '.getInterceptors().add((a, b, c) -> null)'
  ),
  cacheManager: plain('CacheManager', 'new ConcurrentMapCacheManager()'),
  conversionService: plain('ConversionService', 'new DefaultConversionService()'),
  messageSource: plain('MessageSource', 'new StaticMessageSource()'),
  environment: plain('Environment', 'new StandardEnvironment()'),
  resourceLoader: plain('ResourceLoader', 'new DefaultResourceLoader()'),
  publisher: plain('ApplicationEventPublisher', 'new ArrayList<Object>()::add'),
  passwordEncoder: plain('PasswordEncoder', 'new BCryptPasswordEncoder(4)'),
  users: plain('UserDetailsService', 'new InMemoryUserDetailsManager()'),
  postProcessor: plain('BeanPostProcessor', 'new BeanPostProcessor() {}'),
  factory: factory((...all) => void factoryClass(...all)),
  factoryOfPrototypes: factory(
    (...all) =>
      void factoryClass(...all, '@Override public boolean isSingleton() { return false; }')
  ),
  factoryItself(s) {
    KINDS.factory(s)
    Object.assign(s, { product: undefined, suffix: '', change: undefined, read: undefined })
  },
  factoryWithoutType: factory((s, product, name) => {
    factoryClass(s, product, name).members[1] =
      '@Override public Class<?> getObjectType() { return null; }'
  }),
  factoryOfSupertype: factory((s, product, name) => {
    factoryClass(s, product, name).members[1] =
      '@Override public Class<?> getObjectType() { return Service.class; }'
  }),
  factoryOfNull: factory((s, product, name) => {
    factoryClass(s, product, name).members[0] =
      `@Override public ${product} getObject() { return null; }`
  }),
  factoryBehindInterface(s) {
    KINDS.factoryItself(s)
    s.app.declare([], 'interface', `Source${s.n}`)
    s.app.type(`Factory${s.n}`).header += `, Source${s.n}`
    s.callee.type = `Source${s.n}`
  },
  cacheFactory: libraryFactory(
    'ConcurrentMapCacheFactoryBean',
    'Cache',
    'factory.setName("a");',
    'factory.afterPropertiesSet();'
  ),
  conversionFactory: libraryFactory('ConversionServiceFactoryBean', 'ConversionService'),
  proxyFactory: libraryFactory(
    'ProxyFactoryBean',
    'Object',
    'factory.setTarget(new Pool("target"));'
  )
}
