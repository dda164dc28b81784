// When one of these fails, Node has changed something that src/serve/cluster-internals.ts relies on.
import { TestProject } from './project.ts'

async function runScript(source: string) {
  const project = new TestProject({ 'script.js': `import cluster from 'node:cluster'\n${source}` })
  return (await project.spawn(process.execPath, ['script.js']).done).stdout
}

test('node:cluster still sends a connection as "newconn" with a handle, and the worker acknowledges its number', async () => {
  const output = await runScript(`
    import { connect, createServer } from 'node:net'
    if (cluster.isWorker) createServer().listen(0, '127.0.0.1')
    else {
      const worker = cluster.fork().on('listening', ({ port }) => connect(port, '127.0.0.1').on('error', () => {}).unref())
      const send = worker.process.send.bind(worker.process)
      worker.process.send = (message, handle, ...rest) => {
        if (handle) {
          worker.process.once('internalMessage', function onReply({ cmd, ack, accepted }) {
            if (cmd !== 'NODE_CLUSTER') return worker.process.once('internalMessage', onReply)
            console.log(message.act, typeof handle.close, typeof ack, ack === message.seq, accepted)
            worker.process.kill()
          })
        }
        return send(message, handle, ...rest)
      }
      setTimeout(() => worker.process.kill(), 20_000).unref()
    }`)
  expect(output).toBe('newconn function number true true\n')
})

test.each([
  [true, 'survived\n'],
  [false, ''],
])(
  'exitedAfterDisconnect = %s still decides whether a worker outlives its primary',
  async (value, output) => {
    const script = `
    if (cluster.isPrimary) cluster.fork().on('message', () => process.kill(process.pid, 'SIGKILL'))
    else {
      process.prependOnceListener('disconnect', () => {
        cluster.worker.exitedAfterDisconnect = ${value}
        setImmediate(() => console.log('survived'))
      })
      process.send('ready')
    }`
    expect(await runScript(script)).toBe(output)
  },
)
