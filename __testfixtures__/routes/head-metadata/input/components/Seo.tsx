import Head from 'next/head'
import { site } from '../lib/site'

interface Props {
  title?: string
  type?: string
  isHidden?: boolean
}

export default function Seo({ title, type = 'website', isHidden }: Props) {
  const fullTitle = title ? title + ' | ' + site.name : site.name
  return (
    <Head>
      <title>{fullTitle}</title>
      <meta property="og:type" content={type} />
      <meta property="og:image" content={`${site.url}/card.png`} />
      {isHidden && <meta name="robots" content="noindex" />}
    </Head>
  )
}
