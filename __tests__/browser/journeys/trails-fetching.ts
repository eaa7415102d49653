import type { Journey } from '../sample-visit.js'

export const fetching: Journey[] = [
  {
    name: 'loads from the effect and from a click with one function',
    async run(visit) {
      await visit.open('/weather/?station=coast')
      await visit.see('Bright')
      await visit.page.route(/api\/weather/, (route) => route.fulfill({ json: { forecast: 'Showers' } }))
      await visit.click('Check again')
      await visit.see('Showers')
      return { calls: visit.calls.toSorted() }
    },
    shows: {
      calls: [
        'GET /outdoors/api/weather/?station=coast',
        'GET /outdoors/api/weather/?station=coast',
        'POST /outdoors/api/tally/',
      ],
    },
  },
  {
    name: 'shows a real failure',
    async run(visit) {
      await visit.open('/weather/?station=moon')
      await visit.see('No such station')
      return { heading: await visit.text('h1') }
    },
    shows: { heading: 'Weather: moon' },
  },
  {
    name: 'a slow stale forecast wins only until it is aborted, and a POST is never aborted',
    async run(visit) {
      const stale = await visit.hold(/api\/weather\/\?station=summit/)
      const tallies = await visit.hold(/api\/tally/)
      await visit.open('/weather/')
      await visit.see('Mist')
      await visit.click('summit')
      await stale.reached
      await visit.click('coast')
      await visit.see('Bright')
      await stale.release()
      const aborted = [...visit.aborted]
      await tallies.release()
      const posts = visit.calls.filter((call) => call.startsWith('POST')).length
      return { url: visit.url(), forecast: await visit.text('#forecast'), posts, aborted }
    },
    shows: { url: '/outdoors/weather/?station=coast', forecast: 'Gales', posts: 3, aborted: [] },
    fixed: { forecast: 'Bright', aborted: ['GET /outdoors/api/weather/?station=summit'] },
  },
]
