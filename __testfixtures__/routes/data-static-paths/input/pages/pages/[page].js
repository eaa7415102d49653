export const getStaticPaths = () => ({
  paths: Array.from({ length: 3 }, (_, index) => ({ params: { page: String(index + 1) } })),
  fallback: false,
})

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
