export async function getStaticProps() {
  const response = await fetch('https://api.example/news', { next: { tags: ['news'] } })
  return { props: { title: await response.text() } }
}
