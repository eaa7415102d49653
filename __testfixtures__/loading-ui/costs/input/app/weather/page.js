export default async function Weather() {
  const response = await fetch(process.env.WEATHER_URL)
  return <h1>{response.status}</h1>
}
