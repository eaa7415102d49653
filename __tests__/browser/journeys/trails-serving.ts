import type { Journey } from '../sample-visit.js'

export const serving: Journey[] = [
  {
    name: 'serves each page with its title, heading and route pattern, and no guarded content',
    async run(visit) {
      const open = ['/', '/trails/?page=2', '/trails/3/', '/regions/lowlands/', '/weather/?station=coast', '/signin/']
      const pages = {}
      for (const path of [...open, '/logbook/', '/logbook/first/', '/rangers/']) {
        const { status, title, heading, html } = await visit.served(path)
        pages[path] = [status, title, heading, /data-section="([^"]*)"/.exec(html)?.[1]]
      }
      return pages
    },
    shows: {
      '/trails/?page=2': [200, 'County Trails', 'Trails, page 2', '/trails'],
      '/trails/3/': [200, 'Wind Gap | County Trails', 'Wind Gap', '/trails/[id]'],
      '/regions/lowlands/': [200, 'County Trails', 'lowlands, all sides', '/regions/[...area]'],
      '/logbook/': [200, 'County Trails', undefined, '/logbook'],
      '/rangers/': [200, 'County Trails', undefined, '/rangers'],
    },
  },
  {
    name: 'redirects below the base path, and serves the sitemap',
    async run(visit) {
      const [moved, slashless] = [await visit.served('/trails/30/'), await visit.served('/weather')]
      const { status, headers, body } = await visit.served('/sitemap.xml')
      return {
        moved: [moved.status, moved.location],
        slashless: [slashless.status, slashless.location],
        sitemap: [status, headers['content-type'], body.match(/<loc>/g)?.length],
        body,
      }
    },
    shows: {
      moved: [307, '/outdoors/trails/3/'],
      slashless: [308, '/outdoors/weather/'],
      sitemap: [200, 'text/xml', 5],
    },
  },
  {
    name: 'shows its own 404 and 500 pages',
    throws: /Server Components render|Minified React error #441/,
    async run(visit) {
      const headings = { '/nowhere/': 'Off the map', '/trails/9/': 'Off the map', '/trails/x/': 'Path closed' }
      const statuses = []
      for (const [path, heading] of Object.entries(headings)) {
        statuses.push(await visit.open(path))
        await visit.see(heading)
      }
      return { statuses }
    },
    shows: { statuses: [404, 404, 500] },
  },
  {
    name: 'keeps the document, the order of stylesheets and the text',
    async run(visit) {
      await visit.open('/')
      return {
        parts: await visit.count('html[lang=en][data-season=autumn] :is(#dialogs, meta[name=theme-color])'),
        colour: await visit.style('h1', 'color'),
        tabs: await visit.texts('nav a'),
        motto: await visit.text('#motto'),
      }
    },
    shows: {
      parts: 2,
      colour: 'rgb(20, 90, 50)',
      tabs: ['START', 'Trails', 'Weather', 'Logbook', 'Rangers'],
      motto: 'Walk more & drive < 5 km',
    },
  },
  {
    name: 'gives a wrapped data function the cookies, and draws the map only in the browser',
    async run(visit) {
      await visit.setCookie('member', 'walker')
      const { html } = await visit.served('/trails/2/?layer=soil')
      await visit.open('/trails/2/?layer=soil')
      return {
        served: ['Walking as walker', 'Printed with soil', 'Unfolding the map'].filter((text) => html.includes(text)),
        ogTitle: /property="og:title" content="([^"]*)"/.exec(html)?.[1],
        map: await visit.text('#map'),
        address: await visit.text('#address'),
      }
    },
    shows: {
      served: ['Walking as walker', 'Printed with soil', 'Unfolding the map'],
      ogTitle: 'Quarry Loop',
      map: '/outdoors/tiles/2/soil@1x',
      address: '/trails/2/?layer=soil',
    },
  },
  {
    name: 'renders a catch-all path that was not built',
    async run(visit) {
      await visit.open('/regions/high%20peaks/north/')
      return { names: await visit.text('#names'), heading: await visit.text('h1') }
    },
    shows: { names: 'Wind Gap, Tarn Ridge', heading: 'high peaks, north' },
  },
]
