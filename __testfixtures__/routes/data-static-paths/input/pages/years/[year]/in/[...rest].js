export function getStaticPaths() {
  const paths = [2020, 2021].map((year) => `/years/${year}/in/north/wood`)
  return { paths, fallback: false }
}

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
