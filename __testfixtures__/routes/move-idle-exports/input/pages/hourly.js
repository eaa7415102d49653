export const revalidate = 60 * 60

export const getStaticProps = () => ({ props: {}, revalidate })

export default function Hourly() {
  return <p>Every {revalidate} seconds</p>
}
