'use client'

import { NextSeo } from '../../lib/seo'

export default function Seo() {
  return <NextSeo title="Hi" />
}
