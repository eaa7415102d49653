import type { Journey } from '../sample-visit.js'

export const navigating: Journey[] = [
  {
    name: 'filters by a repeated key, with a default for a missing one',
    async run(visit) {
      await visit.open('/recipes?diet=vegan&diet=gluten-free')
      await visit.page.waitForFunction(() => document.title.startsWith('vegan'))
      const first = { heading: await visit.text('h1'), title: await visit.page.title() }
      await visit.click('Quickest first')
      await visit.see('Recipes by minutes')
      const url = visit.url()
      await visit.page.goBack()
      await visit.see('Recipes by title')
      return { ...first, url, recipes: await visit.texts('#recipes li'), loads: visit.documentLoads }
    },
    shows: {
      heading: 'Recipes by title',
      title: 'vegan and gluten-free · Weeknight',
      url: '/recipes?diet=vegan&diet=gluten-free&order=minutes',
      recipes: ['Red lentil dal'],
      loads: 1,
    },
  },
  {
    name: 'replaces a search value through a router that is passed on',
    async run(visit) {
      await visit.open('/recipes/dal?from=mail')
      const entries = await visit.page.evaluate(() => history.length)
      await visit.click('One more')
      await visit.see('Serves 3')
      await visit.click('One more')
      await visit.see('Serves 4')
      return {
        url: visit.url(),
        ingredients: await visit.texts('#ingredients li'),
        newEntries: (await visit.page.evaluate(() => history.length)) - entries,
        views: await visit.log(),
        spinners: await visit.count('#spinner'),
      }
    },
    shows: {
      url: '/recipes/dal?from=mail&servings=4',
      ingredients: ['320 g red lentils', '200 g onion'],
      newEntries: 0,
      views: ['/recipes/dal?from=mail'],
      spinners: 0,
    },
  },
  {
    name: 'reads one key as a route param and as a search key',
    async run(visit) {
      await visit.open('/cooks/2?id=1')
      await visit.see('Corner Bakery of Genoa')
      const clash = await visit.text('#byline')
      await visit.open('/search?id=1&utm-campaign=spring')
      await visit.see('2 found')
      const search = await visit.text('#byline')
      const campaign = await visit.page.locator('form').getAttribute('data-campaign')
      await visit.open('/search')
      await visit.see('3 found')
      return { bylines: [clash, search, await visit.text('#byline')], campaign }
    },
    shows: { bylines: ['From cook no. 2', 'From cook no. 1', 'From all cooks'], campaign: 'spring' },
  },
  {
    name: 'follows patterned links, and decodes each param once',
    async run(visit) {
      const urls = []
      const steps = [
        ['Leek soup', 'Serves 2'],
        ['crème fraîche', 'Cooking with crème fraîche'],
        ['Leek soup', 'Serves 2'],
        ['Meet the cook', 'Soup Club of Leeds'],
        ['See all recipes', 'Recipes by title'],
        ['Guides', 'guides'],
        ['Sharpening', 'guides › knives › wet stones'],
      ]
      await visit.open('/')
      for (const [name, text] of steps) {
        await visit.click(name)
        await visit.see(text)
        urls.push(visit.url())
      }
      return { urls, ingredient: urls[1], cook: urls[3], title: await visit.page.title() }
    },
    shows: {
      ingredient: '/ingredients/cr%C3%A8me%20fra%C3%AEche',
      cook: '/cooks/1',
      title: 'How to: Sharpening on a stone',
    },
  },
  {
    name: 'closes the menu when only the search changes',
    async run(visit) {
      await visit.open('/recipes')
      await visit.click('More')
      await visit.click('Vegan')
      await visit.logged('/recipes?diet=vegan')
      return { menus: await visit.count('#menu'), recipes: await visit.texts('#recipes li') }
    },
    shows: { menus: 0, recipes: ['Focaccia', 'Red lentil dal'] },
  },
  {
    name: 'counts each page view once, and keeps the state of providers and layouts',
    crossesRoutes: true,
    async run(visit) {
      await visit.open('/')
      await visit.click('Red lentil dal')
      await visit.click('Add to list')
      await visit.click('Back')
      await visit.see('Quick tonight')
      await visit.click('Kitchen')
      await visit.see('red lentils, onion')
      await visit.page.getByLabel('Memo').fill('buy foil')
      await visit.click('Write a recipe')
      await visit.logged('/kitchen/new')
      return {
        views: await visit.log(),
        memo: await visit.page.getByLabel('Memo').inputValue(),
        current: await visit.texts('[aria-current]'),
        loads: visit.documentLoads,
      }
    },
    shows: {
      views: ['/', '/recipes/dal', '/', '/kitchen', '/kitchen/new'],
      memo: 'buy foil',
      current: ['Kitchen'],
      loads: 1,
    },
  },
  {
    name: 'shows the spinner while a page loads, and fetches that page again on Back',
    crossesRoutes: true,
    async run(visit) {
      const slow = await visit.hold(/\/ingredients\/onion/)
      await visit.open('/recipes/dal')
      await visit.click('onion')
      await visit.page.locator('#spinner').waitFor()
      const meanwhile = await visit.text('h1')
      await slow.release()
      await visit.see('Sold at any grocer')
      const spinners = await visit.count('#spinner')
      await visit.click('Leek soup')
      await visit.see('Serves 2')
      await visit.setCookie('shop', 'market')
      await visit.page.goBack()
      await visit.see('Sold at market')
      return { meanwhile, spinners, url: visit.url() }
    },
    shows: { meanwhile: 'Red lentil dal', spinners: 0, url: '/ingredients/onion' },
  },
  {
    name: 'keeps a draft when a listener throws, and goes on after an awaited push',
    crossesRoutes: true,
    throws: /Kept the draft/,
    async run(visit) {
      const title = visit.page.getByLabel('Title')
      await visit.open('/kitchen/new?title=Pea+soup')
      await visit.page.locator('input[value="Pea soup"]').waitFor()
      await title.fill('Pea & ham')
      await visit.settle()
      const asked = visit.page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message()))
      await visit.click('Recipes')
      const question = await asked
      await visit.settle()
      const kept = { url: visit.url(), title: await title.inputValue(), spinners: await visit.count('#spinner') }
      await visit.click('Save')
      await visit.see('Saved Pea & ham')
      const afterSave = await visit.page.waitForFunction(() => sessionStorage.getItem('after-save'))
      return { question, kept, url: visit.url(), afterSave: await afterSave.jsonValue() }
    },
    shows: {
      question: 'Throw this draft away?',
      kept: { url: '/kitchen/new?title=Pea+soup', title: 'Pea & ham', spinners: 0 },
      url: '/kitchen?saved=Pea+%26+ham',
      afterSave: '/kitchen',
    },
  },
]
