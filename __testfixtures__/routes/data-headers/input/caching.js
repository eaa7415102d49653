const HOUR = 60 * 60

export function keepForAnHour(response) {
  response.setHeader('Cache-Control', `public, s-maxage=${HOUR}`)
}
