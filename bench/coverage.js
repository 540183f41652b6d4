// Usage: node bench/coverage.js CHECKOUT...
// Switches proxying off in a copy of each checkout, and counts the new findings that get a fix.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'java-parser'
import { removeScratchFolders, scratchFolder, writeFiles } from '../__tests__/support/folders.js'
import { runCli } from '../__tests__/support/process.js'
import { switchOff } from './switch-off.js'

process.on('exit', removeScratchFolders)

/** Whether the nearest method, lambda or class around the place is a method with `@Bean`. */
function standsInBeanMethod(tree, { line, column }) {
  const holds = ({ location: at }) =>
    at &&
    (at.startLine - line || at.startColumn - column) <= 0 &&
    (at.endLine - line || at.endColumn - column) >= 0
  let nearest
  for (let node = tree; node; node = Object.values(node.children).flat().find(holds)) {
    if (/ethodDeclaration$|^lambdaExpression$|^classBody$/.test(node.name)) nearest = node
  }
  const modifiers =
    nearest.children.methodModifier ?? nearest.children.interfaceMethodModifier ?? []
  const names = modifiers.flatMap(
    ({ children }) => children.annotation?.[0].children.typeName[0].children.Identifier ?? []
  )
  return names.some(({ image }) => image === 'Bean')
}

async function callsIn(folder) {
  const { findings } = JSON.parse((await runCli(folder, '--format', 'json')).stdout)
  return findings.filter(({ rule }) => rule === 'direct-bean-call')
}

const totals = { direct: new Map(), other: new Map() }
for (const checkout of process.argv.slice(2)) {
  const paths = readdirSync(checkout, { recursive: true }).filter((path) =>
    /\.(java|kt|groovy)$/.test(path)
  )
  const texts = paths.map((path) => [path, switchOff(readFileSync(join(checkout, path), 'utf8'))])
  const copy = writeFiles(scratchFolder(), Object.fromEntries(texts))
  const known = new Set(
    (await callsIn(checkout)).map(({ path, fingerprint }) => path + fingerprint)
  )
  const calls = (await callsIn(copy)).filter(
    ({ path, fingerprint }) => !known.has(path + fingerprint)
  )
  const trees = new Map(
    [...new Set(calls.map(({ path }) => path))].map((path) => [
      path,
      parse(readFileSync(join(copy, path), 'utf8'))
    ])
  )
  for (const call of calls) {
    const counts = standsInBeanMethod(trees.get(call.path), call) ? totals.direct : totals.other
    const outcome = call.noFixKind ?? 'fixed'
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1)
  }
  const fixable = calls.filter(({ fix }) => fix).length
  await runCli(
    copy,
    '--fix',
    '--rules',
    'unproxyable-configuration=off,non-static-post-processor=off'
  )
  const left = (await callsIn(copy)).filter(
    ({ path, fingerprint }) => !known.has(path + fingerprint)
  )
  console.log(
    `${checkout}: ${calls.length} calls, ${fixable} with a fix, ${left.length} left after --fix`
  )
}

for (const [name, counts] of [
  ['Directly in a bean method', totals.direct],
  ['Elsewhere', totals.other]
]) {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0)
  console.log(`\n${name}: ${total} calls`)
  for (const [outcome, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    console.log(
      `  ${outcome.padEnd(24)}${String(count).padStart(4)}  ${((100 * count) / total).toFixed(1)}%`
    )
  }
}
