export const getStaticProps = () => ({ props: {}, revalidate: Number(process.env.WEATHER_SECONDS ?? 45) })

export default function Weather() {
  return <h1>Fair</h1>
}
