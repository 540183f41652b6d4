import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The licence of each package that a compilation drew on. ncc's own list covers only one chunk. */
export function licencesOf({ modules }) {
  const folders = [...modules]
    .flatMap((module) => [module, ...(module.modules ?? [])])
    .flatMap(
      ({ resource = '' }) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(resource)?.[0] ?? []
    )
  const entries = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
      .sort()
      .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
    return [name, license, ...texts].join('\n')
  })
  return `${[...new Set(entries)].sort().join('\n\n\n')}\n`
}
