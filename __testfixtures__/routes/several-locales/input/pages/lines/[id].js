export const getStaticPaths = ({ locales }) => ({
  paths: locales.map((locale) => ({ params: { id: '9' }, locale })),
  fallback: false,
})

export const getStaticProps = ({ params, locale }) => ({ props: { name: `${params.id} (${locale})` } })

export default function Line({ name }) {
  return <h1>{name}</h1>
}
