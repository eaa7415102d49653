import Head from 'next/head'

export function Seo({ title, description }: { title: string; description?: string }) {
  return (
    <Head>
      <title>{title} | Harbour</title>
      {description && <meta name="description" content={description} />}
    </Head>
  )
}
