// The transform for the stock runner.
import type { API, FileInfo } from 'jscodeshift'

module.exports = function parseOnly({ source }: FileInfo, { jscodeshift }: API): void {
  jscodeshift(source)
}
