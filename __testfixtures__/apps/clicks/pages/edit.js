import Link from 'next/link'
import { useEffect, useState } from 'react'

export function getServerSideProps({ req, query }) {
  return { props: { saved: req.cookies.name ?? 'old', isPreview: 'preview' in query, stamp: Math.random() } }
}

function Field({ saved }) {
  useEffect(() => {
    window.seeds = [...(window.seeds ?? []), saved]
  }, [])
  return <input aria-label="Uncontrolled" defaultValue={saved} />
}

export default function Edit({ saved, isPreview, stamp }) {
  const [name, setName] = useState(saved)
  return (
    <main style={{ height: 4000 }}>
      <h1>Edit {saved}</h1>
      <output>{stamp}</output>
      <input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
      {isPreview ? <h2>Preview</h2> : <Field saved={saved} />}
      <Link href="/edit?preview">Preview</Link> <Link href="#notes">Notes</Link>
    </main>
  )
}
