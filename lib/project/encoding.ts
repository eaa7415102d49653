import { isUtf8 } from 'node:buffer'

/** `latin1` stands for every legacy encoding: one character for each byte, so untouched bytes come back as they were. */
export type Encoding = 'utf8' | 'latin1'

export interface Decoded {
  text: string
  encoding: Encoding
}

/** Bytes that cannot be edited as text, or text that an encoding cannot hold. The message is the cause. */
export class EncodingError extends Error {}

function isUtf16(bytes: Uint8Array): boolean {
  const [first, second, third, fourth] = bytes
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return true
  // Without a byte order mark, ASCII shows as every other byte being zero.
  return (first === 0 && third === 0 && !!second && !!fourth) || (second === 0 && fourth === 0 && !!first && !!third)
}

/** A byte order mark stays in the text. Throws an `EncodingError` for UTF-16 and for binary data. */
export function decode(bytes: Uint8Array): Decoded {
  if (isUtf16(bytes)) throw new EncodingError('The file is saved as UTF-16, which cannot be edited safely')
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const encoding = isUtf8(buffer) ? 'utf8' : 'latin1'
  if (encoding === 'latin1' && buffer.includes(0)) throw new EncodingError('The file holds binary data, not text')
  return { text: buffer.toString(encoding), encoding }
}

/** The first character of the text that the encoding has no byte for. */
export const unencodable = (text: string, encoding: Encoding): RegExpExecArray | undefined =>
  (encoding === 'latin1' && /[\u0100-\u{10ffff}]/u.exec(text)) || undefined

/** Throws an `EncodingError` rather than write a character as another. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  const character = unencodable(text, encoding)?.[0]
  if (character) throw new EncodingError(`The file's legacy encoding cannot hold "${character}"`)
  return Buffer.from(text, encoding)
}
