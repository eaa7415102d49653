import { NextSeo } from 'next-seo'

export default function Seo() {
  return <NextSeo title="Hi" />
}
