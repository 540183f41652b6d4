import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { buildClientSchema, parse, validate } from 'graphql'
import { ROOT } from '../folders.js'

// The packages' entry points would load every edition of the API, hundreds of megabytes.
const load = (path) => JSON.parse(readFileSync(join(ROOT, 'node_modules/@octokit', path), 'utf8'))
const { paths } = load('openapi/generated/api.github.com.json')
const ajv = addFormats(new Ajv({ strict: false }))
let graphqlSchema

/** What GitHub's published descriptions have against a request's body, if anything. */
export function complaintAbout(route, body) {
  if (route === 'POST /graphql') {
    graphqlSchema ??= buildClientSchema(load('graphql-schema/schema.json'), { assumeValid: true })
    return validate(graphqlSchema, parse(body.query))[0]?.message
  }
  const [method, path] = route.split(' ')
  const { schema } = paths[path][method.toLowerCase()].requestBody.content['application/json']
  const unknown = Object.keys(body).find((key) => !(key in schema.properties))
  if (unknown) return `${unknown} is not a field`
  return ajv.validate(schema, body) ? undefined : ajv.errorsText()
}
