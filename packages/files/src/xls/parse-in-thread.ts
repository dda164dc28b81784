import { Worker } from 'node:worker_threads'
import { FileError } from '../file-error.ts'
import type { SparseSheet } from './grid.ts'
import { damaged, notWorkbook, tooManyCells } from './refusals.ts'

interface Job {
  bytes?: Buffer
  text?: string
  codepage?: number
  /** Whether to give each cell as its format shows it. */
  shown: boolean
  maxCells: number
}

interface Parsed {
  date1904: boolean
  sheets: SparseSheet[]
}

const SCRIPT = new URL('../../worker/parse-workbook.cjs', import.meta.url)
const HEAP_MB = 1024

export async function parseInThread(job: Job, timeout: number): Promise<Parsed> {
  const worker = new Worker(SCRIPT, {
    workerData: job,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  })
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise<Parsed>((resolve, reject) => {
      timer = setTimeout(() => reject(tooHeavy()), Math.min(timeout * 1000, 2 ** 31 - 1))
      worker.once('message', resolve).on('error', (error: Error) => reject(refusalFor(error, job)))
    })
  } finally {
    clearTimeout(timer)
    await worker.terminate()
  }
}

function refusalFor(error: NodeJS.ErrnoException, { maxCells }: Job): Error {
  const message = String(error.message ?? error)
  if (error.code === 'MODULE_NOT_FOUND') return error
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') return tooHeavy()
  if (message === 'Too many cells') return tooManyCells(maxCells)
  if (/password|encrypt/i.test(message)) {
    return new FileError('encrypted', 'The workbook is protected by a password. Save a copy without one.')
  }
  return /Cannot find Workbook|Unsupported.*file/i.test(message) ? notWorkbook() : damaged()
}

function tooHeavy(): FileError {
  return new FileError(
    'too_large',
    'The workbook takes too much time or memory to read. Split it, or save it as CSV.',
  )
}
