import type { API, FileInfo } from 'jscodeshift'
import { SourceFile } from '../../lib/source/source-file.js'
import { addAborts, mayFetchInEffect } from './rewrite.js'

/** The transform for `jscodeshift -t`. It parses by the file's extension, so `--parser` has no effect. */
export default function transform({ path, source }: FileInfo, api: API): string | undefined {
  if (!mayFetchInEffect(path, source)) return undefined
  // The runner reads and writes UTF-8, and has put this character in place of each byte that is not.
  if (source.includes('\uFFFD')) {
    api.report('It is not UTF-8, so it is left as it is. The pages-to-app command keeps its encoding.')
    return undefined
  }
  const { text = source, findings = [] } = addAborts(new SourceFile(path, source))
  for (const { line, message } of findings) api.report(`line ${line}: ${message}`)
  // Throws, so that the runner counts an error and writes nothing, if the result does not parse.
  return new SourceFile(path, text).text
}
