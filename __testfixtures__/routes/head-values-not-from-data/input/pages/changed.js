import Head from 'next/head'

const site = { names: { short: 'Draft' } }
Object.assign(site.names, { short: 'Harbour' })

export default function Changed() {
  return (
    <main>
      <Head>
        <title>{site.names.short}</title>
      </Head>
    </main>
  )
}
