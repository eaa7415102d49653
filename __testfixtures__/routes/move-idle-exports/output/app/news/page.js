export const revalidate = 60

export default function News() {
  return <h1>News</h1>
}
