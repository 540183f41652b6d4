// Starting a process copies the page tables of the one that asks, which for a test worker takes ten
// times as long as git itself. So a small process starts them, and a thread waits for its answers.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'

const isAnswered = new Int32Array(new SharedArrayBuffer(4))
let port

function connect() {
  const { port1, port2 } = new MessageChannel()
  const options = { workerData: { port: port2, isAnswered }, transferList: [port2], execArgv: [] }
  new Worker(new URL('relay.js', import.meta.url), options).unref()
  return port1
}

/** Like `execFileSync`: gives the standard output, or throws. */
export function launchSync(command, args, { cwd, env }) {
  port ??= connect()
  Atomics.store(isAnswered, 0, 0)
  port.postMessage([command, args, { cwd, env }])
  Atomics.wait(isAnswered, 0, 0)
  const { stdout, failure } = receiveMessageOnPort(port).message
  if (failure !== undefined) throw new Error(failure)
  return Buffer.from(stdout)
}
