import type { Journey } from '../sample-visit.js'

export const fetching: Journey[] = [
  {
    name: 'waits for the search values, and fetches once',
    async run(visit) {
      await visit.open('/search?text=soup')
      await visit.see('1 found')
      await visit.open('/cooks/1')
      await visit.see('Soup Club of Leeds')
      return { calls: visit.calls }
    },
    shows: { calls: ['GET /api/search?text=soup&cook=', 'GET /api/cooks/1'] },
  },
  {
    name: 'shows a real failure',
    async run(visit) {
      await visit.page.route(/\/api\/search/, (route) => route.fulfill({ status: 503 }))
      await visit.open('/search?text=soup')
      await visit.see('Search failed (503)')
      return { status: await visit.text('#status'), calls: visit.calls.length }
    },
    shows: { status: 'Search failed (503)', calls: 1 },
  },
  {
    name: 'a slow stale search wins only until it is aborted',
    async run(visit) {
      const stale = await visit.hold(/api\/search\?text=dal/)
      await visit.open('/search?text=dal')
      await stale.reached
      await visit.submit('Dish', 'soup')
      await visit.see('Leek soup')
      await stale.release()
      return { url: visit.url(), status: await visit.text('#status'), recipes: await visit.texts('#recipes li') }
    },
    shows: { url: '/search?text=soup', status: '1 found', recipes: ['Red lentil dal'] },
    fixed: { recipes: ['Leek soup'] },
  },
  {
    name: 'a superseded search clears the loading flag only until it is aborted',
    async run(visit) {
      const stale = await visit.hold(/api\/search\?text=dal/)
      const fresh = await visit.hold(/api\/search\?text=soup/)
      await visit.open('/search?text=dal')
      await stale.reached
      await visit.submit('Dish', 'soup')
      await fresh.reached
      await stale.release()
      const meanwhile = await visit.text('#status')
      await fresh.release()
      await visit.see('Leek soup')
      return { meanwhile, status: await visit.text('#status') }
    },
    shows: { meanwhile: '1 found', status: '1 found' },
    fixed: { meanwhile: 'Looking…' },
  },
  {
    name: 'leaves a page whose fetch has no catch, without an uncaught error',
    crossesRoutes: true,
    async run(visit) {
      const slow = await visit.hold(/api\/cooks/)
      await visit.open('/cooks/1')
      await slow.reached
      await visit.click('See all recipes')
      await visit.see('Recipes by title')
      await slow.release()
      return { aborted: visit.aborted }
    },
    shows: { aborted: [] },
    fixed: { aborted: ['GET /api/cooks/1'] },
  },
  {
    name: 'sends a GET that is an action once, and follows it',
    async run(visit) {
      await visit.open('/subscribe?code=2468')
      await visit.see('Saved subscription')
      return { url: visit.url(), calls: visit.calls }
    },
    shows: { url: '/kitchen?saved=subscription', calls: ['GET /api/subscribe?code=2468'] },
  },
]
