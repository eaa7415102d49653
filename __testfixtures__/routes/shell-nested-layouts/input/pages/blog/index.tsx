import type { ReactElement } from 'react'
import { inSite, Tabs } from '../../components/site'

export default function Blog() {
  return <p>Blog</p>
}

Blog.getLayout = (page: ReactElement) => inSite(<Tabs title="Blog">{page}</Tabs>)
