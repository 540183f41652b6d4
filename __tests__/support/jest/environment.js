import { TestEnvironment } from 'jest-environment-node'
import { importShared } from './import-shared.js'

export default class extends TestEnvironment {
  async setup() {
    await super.setup()
    this.global.importShared = importShared
  }
}
