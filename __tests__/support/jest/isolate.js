import { join } from 'node:path'

/** Code that runs in a worker sees its environment, so the machine's settings are taken out. */
export default function isolate(_, { rootDir }) {
  for (const name of Object.keys(process.env)) {
    if (/^(GIT|GITHUB|INPUT|RUNNER)_/.test(name)) delete process.env[name]
  }
  Object.assign(process.env, {
    // The toolkit reads this as it loads, and uses no proxy for loopback. Each run has its own port.
    GITHUB_API_URL: 'http://127.0.0.1:0',
    GIT_CONFIG_GLOBAL: join(rootDir, 'no-such-file'),
    XDG_CONFIG_HOME: join(rootDir, 'no-such-folder')
  })
}
