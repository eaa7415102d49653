export const dynamicParams = false

export function generateStaticParams() {
  const paths = [2020, 2021].map((year) => `/years/${year}/in/north/wood`)
  return paths.map((path) => {
    const [, year, , ...rest] = path
      .split('/')
      .filter(Boolean)
      .map(decodeURIComponent)
    return { year, rest }
  })
}

export default function Tree() {
  return <p>A tree</p>
}
