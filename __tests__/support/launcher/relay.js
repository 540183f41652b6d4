import { fork } from 'node:child_process'
import { workerData } from 'node:worker_threads'

const { port, isAnswered } = workerData

function answer(message) {
  port.postMessage(message)
  Atomics.store(isAnswered, 0, 1)
  Atomics.notify(isAnswered, 0)
}

const lost = () => answer({ failure: 'The process that starts commands has ended' })
const starter = fork(new URL('starter.js', import.meta.url), { serialization: 'advanced' })
starter.on('message', answer).on('error', lost).on('exit', lost)
port.on('message', (request) => starter.send(request))
