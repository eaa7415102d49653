import type { Journey } from '../sample-visit.js'

export const navigating: Journey[] = [
  {
    name: 'pages through a list by mutating the query',
    async run(visit) {
      await visit.open('/trails/?min=5')
      await visit.click('Next page')
      await visit.see('Trails, page 2')
      const second = [visit.url(), await visit.texts('#trails li')]
      await visit.click('Long walks')
      await visit.see('Trails, page 1')
      await visit.click('Tarn Ridge')
      await visit.see('22 km')
      return { second, url: visit.url(), title: await visit.page.title() }
    },
    shows: {
      second: ['/outdoors/trails/?min=5&page=2', ['Tarn Ridge', 'Old Railway']],
      url: '/outdoors/trails/4/',
      title: 'Tarn Ridge | County Trails',
    },
  },
  {
    name: 'skips the server on a shallow link, and asks it again on replace(asPath)',
    async run(visit) {
      await visit.open('/trails/3/')
      await visit.click('Contours')
      await visit.see('/outdoors/tiles/3/contours@1x')
      const shallow = [visit.url(), await visit.text('#printed'), await visit.text('#address')]
      await visit.click('Use miles')
      await visit.see('11 miles')
      return { shallow, printed: await visit.text('#printed'), events: await visit.log(), loads: visit.documentLoads }
    },
    shows: {
      shallow: ['/outdoors/trails/3/?layer=contours', 'Printed with paths', '/trails/3/?layer=contours'],
      printed: 'Printed with contours',
      loads: 1,
    },
  },
  {
    name: 'reports the same URL and a hash, and never stays busy',
    async run(visit) {
      await visit.open('/')
      await visit.click('Start')
      await visit.logged('done /outdoors/')
      await visit.click('Rules')
      await visit.logged('jump /outdoors/#rules')
      return { events: await visit.log(), busy: await visit.count('html.travelling') }
    },
    shows: { events: ['boot', 'start /outdoors/', 'done /outdoors/', 'jump /outdoors/#rules'], busy: 0 },
  },
  {
    name: 'reports a link, a push and Back to listeners at module level',
    crossesRoutes: true,
    async run(visit) {
      await visit.open('/')
      await visit.click('Trails')
      await visit.see('Trails, page 1')
      await visit.click('Heron Marsh')
      await visit.see('4 km')
      await visit.page.goBack()
      await visit.see('Trails, page 1')
      return { events: await visit.log(), tab: await visit.text('nav a[class]') }
    },
    shows: {
      events: [
        'boot',
        ...['/trails/', '/trails/1/', '/trails/'].flatMap((path) => [
          `start /outdoors${path}`,
          `done /outdoors${path}`,
        ]),
      ],
      tab: 'TRAILS',
    },
  },
  {
    name: 'cancels a navigation that another overtakes',
    crossesRoutes: true,
    async run(visit) {
      const slow = await visit.hold(/\/trails\/3\b/)
      await visit.open('/')
      await visit.click('Trail of the month')
      await visit.logged('start /outdoors/trails/3/')
      const busy = [await visit.count('html.travelling')]
      await visit.click('Weather')
      await visit.see('Mist')
      await slow.release()
      return { events: await visit.log(), busy: [...busy, await visit.count('html.travelling')], url: visit.url() }
    },
    shows: {
      events: [
        'boot',
        'start /outdoors/trails/3/',
        'cancelled /outdoors/trails/3/',
        'start /outdoors/weather/',
        'done /outdoors/weather/',
      ],
      busy: [1, 0],
      url: '/outdoors/weather/',
    },
  },
  {
    name: 'completes once when the server redirects',
    crossesRoutes: true,
    async run(visit) {
      await visit.open('/')
      await visit.click('Wind Gap, old sign')
      await visit.logged('done /outdoors/trails/3/')
      const completed = (await visit.log()).filter((event) => event.startsWith('done'))
      return { completed, heading: await visit.text('h1'), busy: await visit.count('html.travelling') }
    },
    shows: { completed: ['done /outdoors/trails/3/'], heading: 'Wind Gap', busy: 0 },
  },
]
