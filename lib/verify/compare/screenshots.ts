import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'
import type { Change, Pair } from '../model.js'
import { NO_LINES } from './lines.js'

// One browser draws both sides, so a faint change of colour is real. A few stray pixels are not.
const THRESHOLD = 0.02
const MAX_STRAY_PIXELS = 8
/** The rows around a moving thing that it may reach at another moment. */
const MARGIN = 24

/** The pixels of an image on a white sheet of the given height. */
function onSheet({ data, width }: PNG, height: number): Buffer {
  const sheet = Buffer.alloc(width * height * 4, 255)
  data.copy(sheet)
  return sheet
}

/** The rows in which a side's own screenshots disagree. */
function movingRows([first, ...rest]: PNG[]): number[] {
  const rowOf = ({ data, width }: PNG, y: number): Buffer => data.subarray(y * width * 4, (y + 1) * width * 4)
  const height = Math.max(first!.height, ...rest.map((image) => image.height))
  const rows = Array.from({ length: height }, (_, y) => y)
  return rows.filter((y) => rest.some((image) => !rowOf(image, y).equals(rowOf(first!, y))))
}

/** Compares screenshots of one width, leaving out the rows that change by themselves. */
export function compareScreenshots(samples: Pair<Buffer[]>): { changes: Change[]; diff?: Buffer } {
  if (samples.before.some((one) => samples.after.some((other) => one.equals(other)))) return { changes: [] }
  const [befores, afters] = [samples.before, samples.after].map((side) => side.map((file) => PNG.sync.read(file)))
  const [before, after] = [befores![0]!, afters![0]!]
  const { width } = before
  const height = Math.max(before.height, after.height)
  const [old, now] = [onSheet(before, height), onSheet(after, height)]

  const moving = [...movingRows(befores!), ...movingRows(afters!)]
  const offsetOf = (y: number): number => Math.min(Math.max(y, 0), height) * width * 4
  for (const y of moving) old.copy(now, offsetOf(y - MARGIN), offsetOf(y - MARGIN), offsetOf(y + MARGIN))

  const diff = new PNG({ width, height })
  const count = pixelmatch(old, now, diff.data, width, height, { threshold: THRESHOLD, alpha: 0.25 })
  if (count <= MAX_STRAY_PIXELS) {
    const message = 'differs from itself, so only its steady part is compared'
    return { changes: moving.length > 0 ? [{ kind: 'screenshot', verdict: 'unstable', message, ...NO_LINES }] : [] }
  }
  const share = (100 * count) / (width * height)
  const amount = share < 0.1 ? `${count} pixels` : `${share.toFixed(1)}% of its pixels`
  const heights = before.height === after.height ? '' : `, and is ${after.height} px high, not ${before.height}`
  const message = `differs in ${amount}${heights}`
  return { changes: [{ kind: 'screenshot', verdict: 'difference', message, ...NO_LINES }], diff: PNG.sync.write(diff) }
}
