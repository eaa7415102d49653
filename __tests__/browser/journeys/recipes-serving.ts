import type { Journey } from '../sample-visit.js'

export const serving: Journey[] = [
  {
    name: 'serves each page with its title and heading',
    async run(visit) {
      const paths = ['/', '/recipes', '/recipes/dal', '/recipes/focaccia', '/search?text=dal', '/cooks/1', '/kitchen']
      const more = ['/kitchen/new', '/subscribe', '/guides', '/guides/knives/wet%20stones', '/ingredients/100%25%20rye']
      const pages = {}
      for (const path of [...paths, ...more]) {
        const { status, title, heading } = await visit.served(path)
        pages[path] = [status, title, heading]
      }
      return pages
    },
    shows: {
      '/': [200, 'Weeknight', 'Quick tonight'],
      '/recipes/focaccia': [200, 'Focaccia · Weeknight', 'Focaccia'],
      '/search?text=dal': [200, 'Search · Weeknight', 'Search'],
      '/ingredients/100%25%20rye': [200, '100% rye · Weeknight', 'Cooking with 100% rye'],
    },
  },
  {
    name: 'prerenders the route params, the head and the styled-jsx rules',
    async run(visit) {
      const { html, headers } = await visit.served('/recipes/dal')
      const guide = await visit.served('/guides/knives/wet%20stones')
      return {
        shortLink: /weeknight\.example[^<]*/.exec(html)?.[0],
        crumbs: /id="crumbs">([^<]*)/.exec(guide.html)?.[1],
        current: /aria-current="page"[^>]*>([^<]*)/.exec(html)?.[1],
        backButton: html.includes('>Back</button>'),
        descriptions: [...html.matchAll(/name="description" content="([^"]*)"/g)].map((match) => match[1]),
        styled: /<style[^>]*>[^<]*gap: ?12px/.test(html),
        maxAge: /s-maxage=\d+/.exec(headers['cache-control'])?.[0],
      }
    },
    shows: {
      shortLink: 'weeknight.example/r/dal',
      crumbs: 'guides › knives › wet stones',
      current: 'Recipes',
      backButton: true,
      descriptions: ['Ready in 35 min'],
      styled: true,
      maxAge: 's-maxage=600',
    },
  },
  {
    name: 'redirects and answers 404, also from inside a try',
    async run(visit) {
      const paths = ['/recipes/vichyssoise', '/recipes/toast', '/ingredients/masoor%20dal', '/ingredients/tofu']
      const answers = {}
      for (const path of [...paths, '/guides/spoons', '/nowhere']) {
        const { status, location } = await visit.served(path)
        answers[path] = [status, location]
      }
      return answers
    },
    shows: {
      '/recipes/vichyssoise': [308, '/recipes/leek-soup'],
      '/ingredients/masoor%20dal': [307, '/ingredients/red%20lentils'],
      '/ingredients/tofu': [404, undefined],
      '/guides/spoons': [404, undefined],
    },
  },
  {
    name: 'keeps the document, its styles, and a layout that only one sibling has',
    async run(visit) {
      await visit.open('/recipes')
      const shelves = [await visit.count('#shelf')]
      await visit.open('/recipes/dal')
      return {
        shelves: [...shelves, await visit.count('#shelf')],
        document: await visit.count('html[lang=en-GB] > body.paper'),
        width: await visit.style('#__next', 'max-width'),
        header: await visit.style('header', 'background-color'),
      }
    },
    shows: { shelves: [1, 0], document: 1, width: '800px', header: 'rgb(255, 244, 224)' },
  },
]
