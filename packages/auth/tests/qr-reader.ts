import jsQR from 'jsqr'
import { PNG } from 'pngjs'

/** What a camera would read from a screenshot. */
export function readQrCode(screenshot: Buffer): string {
  const { data, width, height } = PNG.sync.read(screenshot)
  return (jsQR as any)(new Uint8ClampedArray(data), width, height)?.data ?? ''
}
