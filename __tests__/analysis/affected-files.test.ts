import { expect, test } from '@jest/globals'
import { analyseChange } from '../../src/analysis/analyse-change.js'
import { placeOf, settingsOf, workspaceOf } from '../support/engine.js'
import { expand } from '../support/fixture.js'
import { client, FULL, PARTS, POOL, type } from '../support/java.js'

const RUNTIME = '@Retention(RetentionPolicy.RUNTIME)'
const BASE = type('abstract class Base', POOL, client())

test.each([
  [
    'a constant of any name',
    {
      Config: type('@Configuration(proxyBeanMethods = Flags.careful) class Config', POOL, client())
    },
    { Flags: 'interface Flags { boolean careful = true; }' },
    { Flags: 'interface Flags { boolean careful = false; }' },
    'app/Config.java'
  ],
  [
    'an annotation that is composed of a library’s',
    { Config: type('@Unit class Config', POOL, client()) },
    { Unit: `${RUNTIME} @SpringBootApplication @interface Unit {}` },
    {
      Unit: `${RUNTIME} @org.springframework.cloud.loadbalancer.annotation.LoadBalancerClient @interface Unit {}`
    },
    'app/Config.java'
  ],
  [
    'a new post-processor of any name',
    { Base: BASE, Tuner: 'abstract class Tuner implements BeanDefinitionRegistryPostProcessor {}' },
    { Config: `${FULL} class Config extends Base {}` },
    { Config: `${FULL} class Config extends Base { @Bean Tuner tuner() { return null; } }` },
    'app/Base.java'
  ]
])('%s brings about a finding in another file', async (_, others, before, after, path) => {
  const workspaceWith = (files) =>
    workspaceOf({ ...PARTS, ...expand({ files: { ...others, ...files } }).files })
  const changed = `app/${Object.keys(after)[0]}.java`
  const change = {
    path: changed,
    status: 'modified',
    readBefore: () => workspaceWith(before).read(changed)
  }

  const { introduced } = await analyseChange(workspaceWith(after), [change], settingsOf())

  expect([...introduced].map(placeOf)).toContainEqual(expect.stringContaining(path))
})
