const metadata = { founded: 1901 }

const pageMetadata = {
  title: { absolute: 'About us' },
}
export { pageMetadata as metadata }

export default function About() {
  return (
    <main>
      Since {metadata.founded}
    </main>
  )
}
