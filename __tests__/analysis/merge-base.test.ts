import { describe, expect, test } from '@jest/globals'
import { analyseChange } from '../../src/analysis/analyse-change.js'
import { MergeBase } from '../../src/analysis/merge-base.js'
import { Inspector } from '../../src/analysis/inspector.js'
import { callsNamed } from '../../src/java/mentions.js'
import { loadParser } from '../../src/java/syntax/parser/load.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { settingsOf, workspaceOf } from '../support/engine.js'
import { FULL, javaFile, LITE, PARTS, type } from '../support/java.js'

const PATH = 'app/Config.java'
const config = (mode, use) =>
  javaFile(
    type(
      `${mode} class Config`,
      '@Bean StringBuilder log() { return new StringBuilder(); }',
      `@Bean Client client() { return new Client("client", log().append(${use})); }`
    )
  )

async function findingAfter(before) {
  const head = workspaceOf({ ...PARTS, [PATH]: config(LITE, '"a"') })
  const change = { path: PATH, status: 'modified', readBefore: () => new SourceFile(PATH, before) }
  const { findings } = await analyseChange(head, [change], settingsOf())
  expect(findings).toHaveLength(1)
  return findings[0]
}

test('a call that the proxy used to answer already shared the bean', async () => {
  const { fix, causes } = await findingAfter(config(FULL, '"a"'))

  expect(fix.applicability).toBe('safe')
  expect(fix.edits.map(({ text }) => text).join()).toContain('StringBuilder log')
  expect(causes[0].remedy.description).toContain('proxyBeanMethods = false')
})

test.each([
  ['the class was lite before', config(LITE, '"a"')],
  ['the caller does something else with it', config(FULL, '"b"')]
])('nothing is known from before where %s', async (_, before) => {
  const { fix, doubts, causes } = await findingAfter(before)

  expect(fix.applicability).not.toBe('safe')
  expect(doubts[0].kind).toBe('changed-by-caller')
  expect(causes[0].remedy).toBeUndefined()
})

describe('whether a call ran under a proxy', () => {
  const BEFORE = javaFile(`${FULL} class Config {
    static final org.slf4j.Logger LOG = null;
    @Value("\${on}") boolean on;
    Sizes sizes = new Sizes();
    @Bean Tank tank(String name) { LOG.info("tank"); return new Tank(sizes.get(), limit()); }
    int limit() { return 1; }
    @Bean Client client() {
        String name = "main";
        Client client = null;
        for (int round = 0; round < 2; round++) {
            if (on) {
                Tank tank = tank(name);
                client = new Client("client", tank, read(tank));
            }
        }
        return client;
    }
    Object read(Tank given) { return given; }
    @Bean Report report() { return new Report("report", describe()); }
    String describe() { Supplier<Object> later = () -> tank(null); return "" + later.get(); }
}
class Tank { Tank(int size, int limit) {} void close() {} }
class Sizes { int size; int get() { return size; } void set(int to) { size = to; } }`)
  const AFTER = BEFORE.replace(FULL + ' ', LITE + ' ')

  /** For each call of `tank` in the file. */
  async function verdicts(files, changes, path = PATH) {
    const parse = await loadParser()
    const head = workspaceOf({ ...PARTS, ...files })
    const listed = changes.map((change) => ({
      ...change,
      readBefore: () => new SourceFile(change.previousPath ?? change.path, BEFORE)
    }))
    const base = new MergeBase(head, listed)
    const { program } = new Inspector(head, parse)
    const calls = callsNamed(program.types.unitOf(head.read(path)), 'tank')
    return calls.map((call) => base.wasIntercepted(call, program, parse))
  }

  const [BOTH, FIRST, SECOND, NEITHER] = [
    [true, true],
    [true, false],
    [false, true],
    [false, false]
  ]

  test.each([
    ['white space and comments', /[(,]/g, '$& /* so */\n', BOTH],
    ['a statement before it', 'Client client = null;', '$& LOG.info("a"); int b = 1;', BOTH],
    ['a statement after it', 'return client;', 'if (on) client.name(); $&', BOTH],
    ['the argument beside it', '"client", tank', '"other", tank', BOTH],
    ['a parameter of the caller', 'Client client()', 'Client client(Report report)', BOTH],
    ['a method of the product', 'void close() {}', 'void close() { return; }', BOTH],
    ['its argument', 'tank(name);', 'tank("main");', SECOND],
    ['what its argument holds', '"main"', '"spare"', SECOND],
    ['its guard', 'if (on)', 'if (!on)', SECOND],
    ['what its guard reads', '${on}', '${off}', SECOND],
    ['its loop', 'round < 2', 'round < 0', SECOND],
    ['a catch around it', /if \(on\) \{[^}]*\}/, 'try { $& } catch (Error e) {}', SECOND],
    ['the annotations of the caller', '@Bean Client', '@Bean @Lazy Client', SECOND],
    ['what is done with the result', 'client = new', 'tank.close(); $&', SECOND],
    ['what a helper does with it', 'return given;', 'given.close(); $&', SECOND],
    ['when its helper runs', 'describe());', 'on ? describe() : null);', FIRST],
    ['who calls its helper', 'int limit()', 'Config() { describe(); } $&', FIRST],
    [
      'when its lambda runs',
      'return "" + later.get();',
      'return on ? "" + later.get() : "";',
      FIRST
    ],
    ['the callee', '@Bean Tank', '@Bean @Profile("a") Tank', NEITHER],
    ['a helper of the callee', 'return 1;', 'return 2;', NEITHER],
    ['state that the callee reads', 'Client client = null;', '$& sizes.set(2);', NEITHER],
    ['what the product needs', 'void close()', '@Value("#{client}") Client client; $&', NEITHER],
    ['a copy of it', /if \(on\) \{[^}]*\}/, '$& $&', [true, false, true]],
    [
      'a call in another method',
      'int limit()',
      '@Bean Object more() { return tank(null); } $&',
      [false, true, true]
    ]
  ])('after a change to %s', async (_, from, to, expected) => {
    const text = AFTER.replace(from, to)

    expect(text).not.toBe(AFTER)
    expect(await verdicts({ [PATH]: text }, [{ path: PATH, status: 'modified' }])).toEqual(expected)
  })

  const [MOVED, OTHER] = ['shop/Config.java', 'other/Config.java']
  const movedTo = (path) => ({
    [path]: AFTER.replace('package app', `package ${path.split('/')[0]}`)
  })
  const added = (path) => ({ path, status: 'added' })
  const removed = { path: PATH, status: 'removed' }

  test.each([
    ['renamed', {}, [{ path: MOVED, previousPath: PATH, status: 'renamed' }], BOTH],
    ['removed and added', {}, [removed, added(MOVED)], BOTH],
    [
      'taken out of a file',
      { [PATH]: 'package app;' },
      [{ path: PATH, status: 'modified' }, added(MOVED)],
      BOTH
    ],
    ['copied', { [PATH]: AFTER }, [{ path: PATH, status: 'modified' }, added(MOVED)], NEITHER],
    ['removed and added twice', movedTo(OTHER), [removed, added(MOVED), added(OTHER)], NEITHER]
  ])('after the class is %s', async (_, files, changes, expected) => {
    expect(await verdicts({ ...files, ...movedTo(MOVED) }, changes, MOVED)).toEqual(expected)
  })
})
