// Keeps one warm JVM for each generation of Boot, since a cold one costs as much as fifty starts.

import { createHash } from 'node:crypto'
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import pLimit from 'p-limit'
import { cached } from '../../src/support/collections.js'
import { CACHE, probeVersion, startBootProbe } from './boot-probe.js'

/** Spring's static caches keep the classes of past applications, so a JVM is replaced in time. */
const LIFETIME = 1000

/** `ask(generation, files, args)` gives the probe's answer, and may be called concurrently. */
export function bootProbes() {
  const slots = new Map()

  async function retire(slot) {
    const { jvm } = slot
    Object.assign(slot, { jvm: undefined, uses: 0 })
    await jvm?.stop()
  }

  function ask(generation, files, args) {
    const slot = cached(slots, generation, () => ({ inTurn: pLimit(1), uses: 0 }))
    return slot.inTurn(async () => {
      if (slot.uses++ === LIFETIME) await retire(slot)
      slot.jvm ??= await startBootProbe(generation)
      try {
        return await slot.jvm.probe(files, args)
      } catch (error) {
        await retire(slot)
        throw error
      }
    })
  }

  return { ask, stop: () => Promise.all([...slots.values()].map(retire)) }
}

/** Keeps the answers on disk. After a change of the engine, only the fixes that differ are started. */
export function remembering(ask) {
  mkdirSync(CACHE, { recursive: true })
  const file = join(CACHE, `boot-answers-${probeVersion()}.jsonl`)
  // A run that was killed may have left half a line.
  const lines = existsSync(file) ? (readFileSync(file, 'utf8').match(/^\[.*"\}\]$/gm) ?? []) : []
  const answers = new Map(lines.map((line) => JSON.parse(line)))
  return async (...question) => {
    const key = createHash('sha1').update(JSON.stringify(question)).digest('hex')
    if (!answers.has(key)) {
      answers.set(key, await ask(...question))
      appendFileSync(file, `\n${JSON.stringify([key, answers.get(key)])}`)
    }
    return answers.get(key)
  }
}
