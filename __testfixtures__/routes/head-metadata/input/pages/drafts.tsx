import Seo from '../components/Seo'

const TITLE = 'Drafts'

// Not linked from anywhere.
export default function Drafts() {
  return (
    <main>
      <Seo title={TITLE} type="article" isHidden />
      <h1>{TITLE}</h1>
    </main>
  )
}
