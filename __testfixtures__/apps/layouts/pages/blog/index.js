import { Frame, Site } from '../../components/frames'

export default function Blog() {
  return <h1>Blog</h1>
}

Blog.getLayout = (page) => (
  <Site>
    <Frame name="shelf">{page}</Frame>
  </Site>
)
