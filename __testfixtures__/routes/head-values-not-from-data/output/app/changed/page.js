'use client'

const site = { names: { short: 'Draft' } }
Object.assign(site.names, { short: 'Harbour' })

export default function Changed() {
  return (
    <main>
      <title>{site.names.short}</title>
    </main>
  )
}
