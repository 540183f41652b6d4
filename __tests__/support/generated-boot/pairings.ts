// Traps that take two or three entries at once, which chance alone would seldom bring together.
// Each pattern picks one entry of its table by name.

const NOT_ALWAYS = /^(in[A-Z]|shortCircuit|afterThrow|caught|lambda|reference|anonymous)/
const ASKED_FOR_BY_BOOT =
  /dataSource|transaction|[cC]onverter|mvc|users|security|interceptors|formatters|validator|anonymousConf/
const FIXED_SIGNATURE =
  /[jJ]ob|business|[lL]istener|runner|interceptors|formatters|tasks|async|Configurer|otherClass/
const PROXIED = /^(advised|async|cached|transactional|proxied|replacedByProcessor)/
const LEADS_BACK = /^(parameter|field$|setter|lookUp|dependsOn$|lombok|expression)/

export const PAIRINGS = [
  { place: ASKED_FOR_BY_BOOT, traits: [/^(boot|authentication)/] },
  { place: ASKED_FOR_BY_BOOT, traits: [/^(boot|authentication)/] },
  { place: FIXED_SIGNATURE, traits: [LEADS_BACK] },
  {
    place: FIXED_SIGNATURE,
    traits: [/^(host|allArg|finalBy|callerOf|callerLooked|rival|primary)/]
  },
  {
    place: /onstruct|initializer|Method$|afterProp|aware|estroy|Processor/,
    home: /static|Field/,
    traits: []
  },
  { use: NOT_ALWAYS, traits: [/^(lazy|on[A-Z]|null|prototype$|request|thread)/] },
  { use: NOT_ALWAYS, traits: [LEADS_BACK] },
  { use: /twice|inLoop|inStream|lambda/, traits: [/^prototype/] },
  { kind: /^(own|interface|object|superclass)$/, use: /passed|cast|local/, traits: [PROXIED] },
  { traits: [PROXIED, /^(interfaceProxies|withoutAop)/] },
  {
    kind: /[lL]ist|set|[mM]ap|array|collection|optional|iterable|properties|bytes/,
    traits: [/^(element|primary$|renamed$|existing)/]
  },
  { kind: /[fF]actory/, traits: [/^(rival$|primary|existing|renamed$|prototype$|lazy$)/] },
  {
    use: /^changed/,
    kind: /^(own|interface|listOf|settings|builder|rest|array|properties)/,
    traits: []
  },
  { use: /^element/, kind: /^listOfBeans/, traits: [] },
  { use: /Library$|Formatter/, kind: /^(listOfObjects|builder)/, traits: [] },
  { place: /^(decorator|alias)/, traits: [/rimary|^(rival|renamed|existing|advised|onMissing)/] },
  { traits: [/^existing/, /[rR]ival|^(primary|noCandidate|noDefault|fallback|prototype)/] },
  { traits: [/^(replacement|twoRepl|onMissing)/, /[rR]ival|^(primary|renamed|existing)/] },
  { traits: [/^needsOtherCallers/] },
  { home: /Field|Package|static/, traits: [/^(home|hidden|staticCaller)/] },
  { home: /static/, traits: [/^staticCaller/, /^(callerOf|callerLooked)/] }
]
