import Head from 'next/head'

export function Meta({ title, description }: { title: string; description?: string }) {
  return (
    <Head>
      <title>{`${title} · Weeknight`}</title>
      {description && <meta name="description" content={description} />}
    </Head>
  )
}
