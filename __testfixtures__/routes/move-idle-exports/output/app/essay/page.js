const metadata = { title: 'On salt', words: 900 }

const pageMetadata = {
  title: 'Essays',
}
export { pageMetadata as metadata }

export default function Essay() {
  return <h1>{metadata.title}</h1>
}
