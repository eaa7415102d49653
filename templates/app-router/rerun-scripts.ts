'use client'

import { useInsertionEffect, useLayoutEffect } from 'react'

const seen = new Set<string>()

/** The scripts that the document has gained since the last call. */
function newScripts(): HTMLScriptElement[] {
  const found = Array.from(document.scripts).filter(({ async, src, text }) => !async && !seen.has(src || text))
  for (const { src, text } of found) seen.add(src || text)
  return found
}

async function runInOrder(scripts: HTMLScriptElement[]): Promise<void> {
  for (const script of scripts.filter(({ type, noModule }) => /^$|javascript|module/.test(type) && !noModule)) {
    const copy = Object.assign(document.createElement('script'), { text: script.text })
    for (const { name, value } of Array.from(script.attributes)) copy.setAttribute(name, value)
    script.after(copy)
    if (copy.src) await new Promise((resolve) => (copy.onload = copy.onerror = resolve))
  }
}

/** After `notFound()` or an error, React renders the document in the browser, and runs no <script>. This runs them. */
export function RerunScripts(): null {
  // Before React changes the document. The scripts that are there came with the HTML, and have run.
  useInsertionEffect(() => void newScripts(), [])
  useLayoutEffect(() => void runInOrder(newScripts()), [])
  return null
}
