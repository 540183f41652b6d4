import { cpSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { SCREENING_FILE } from '../../src/libraries/screening.js'
import { FACTS_FILE } from '../../src/libraries/stored-libraries.js'
import { ROOT, scratchFolder } from '../support/folders.js'
import { runNode } from '../support/process.js'
import { Repository } from '../support/repository.js'
import { SHOP, shop, TYPES } from '../support/shop.js'

test.each(['action', 'cli'])('the %s bundle has the data once, within 2 MB', (bundle) => {
  const folder = join(ROOT, 'dist', bundle)
  const names = readdirSync(folder).filter((name) => name.endsWith('.bin'))
  const size = names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)

  expect(names.sort()).toEqual([FACTS_FILE, SCREENING_FILE])
  expect(size).toBeLessThanOrEqual(2_000_000)
})

/** Checks a change with a copy of the bundle that has lost its facts. */
function checkWithoutFacts(change) {
  const copy = scratchFolder()
  cpSync(join(ROOT, 'dist/cli'), copy, { recursive: true })
  rmSync(join(copy, FACTS_FILE))
  const repository = new Repository(TYPES)
  repository.commit(change)
  return runNode([join(copy, 'index.js'), '--diff', 'HEAD~1'], { cwd: repository.folder })
}

test('a change with no candidate does not read the facts', async () => {
  const result = await checkWithoutFacts({
    'src/main/java/shop/Prices.java': `package shop;
      import java.util.ArrayList;
      import org.springframework.stereotype.Service;
      @Service
      class Prices extends ArrayList<String> { int count() { return size(); } }`,
    'src/main/java/shop/Pools.java': `package shop;
      import org.springframework.context.annotation.Bean;
      import org.springframework.context.annotation.Configuration;
      @Configuration(proxyBeanMethods = false)
      class Pools { @Bean Pool spare() { return new Pool(); } }`
  })

  expect(result).toMatchObject({ code: 0, stderr: '' })
  expect(result.stdout).not.toContain('skipped')
})

test('a file with a candidate needs them, so the run fails and names the file', async () => {
  const { code, stderr } = await checkWithoutFacts({ [SHOP]: shop() })

  expect(code).toBe(2)
  expect(stderr).toContain(FACTS_FILE)
})
