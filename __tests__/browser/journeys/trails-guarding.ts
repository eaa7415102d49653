import type { Journey } from '../sample-visit.js'

export const guarding: Journey[] = [
  {
    name: 'sends a stranger from a page with the auth flag to sign in, and back',
    async run(visit) {
      await visit.open('/logbook/?tab=recent')
      await visit.see('Sign in')
      const asked = visit.url()
      await visit.submit('Pass name', 'walker')
      await visit.see('Your logbook')
      const returned = visit.url()
      await visit.click('Sign out')
      await visit.see('Shut every gate.')
      return { asked, returned, url: visit.url() }
    },
    shows: {
      asked: '/outdoors/signin/?next=%2Flogbook%2F%3Ftab%3Drecent',
      returned: '/outdoors/logbook/?tab=recent',
      url: '/outdoors/',
    },
  },
  {
    name: 'turns a stranger away from a guarded page on a document load',
    async run(visit) {
      await visit.open('/rangers/')
      await visit.see('Sign in')
      return { url: visit.url() }
    },
    shows: { url: '/outdoors/signin/?next=/rangers' },
  },
  {
    name: 'never mounts a page that the guard on events refuses',
    crossesRoutes: true,
    async run(visit) {
      const mounts = async () => (await visit.log()).filter((event) => event.startsWith('opened')).length
      await visit.open('/')
      await visit.click('Rangers')
      await visit.see('Sign in')
      const asStranger = await mounts()
      await visit.submit('Pass name', 'ranger')
      await visit.see('Ranger desk')
      await visit.logged('welcomed /outdoors/rangers/')
      return { asStranger, asRanger: await mounts(), loads: visit.documentLoads }
    },
    shows: { asStranger: 0, asRanger: 1, loads: 1 },
  },
  {
    name: 'signs in with a cookie that a page sets while rendering',
    async run(visit) {
      await visit.open('/invite/guest/')
      const heading = await visit.text('h1')
      await visit.click('Open your pages')
      await visit.see('Your logbook')
      return { heading, cookie: await visit.page.evaluate(() => document.cookie) }
    },
    shows: { heading: 'Welcome, guest', cookie: 'member=guest' },
  },
  {
    name: 'keeps the state of a Layout, goes back, and reloads',
    crossesRoutes: true,
    async run(visit) {
      await visit.setCookie('member', 'walker')
      await visit.open('/logbook/')
      await visit.click('Stamps: 0')
      await visit.click('Last walk')
      await visit.see('Walk: mud & rain')
      const walk = [visit.url(), await visit.text('#details'), await visit.text('#stamps')]
      const title = await visit.page.title()
      await visit.click('Close')
      await visit.click('Last walk')
      await visit.click('Start over')
      await visit.see('Stamps: 0')
      return { walk, title, loads: visit.documentLoads }
    },
    shows: {
      walk: ['/outdoors/logbook/mud%20%26%20rain/?from=list', 'from=list; walk=mud & rain', 'Stamps: 1'],
      title: 'Logbook: mud & rain',
      loads: 2,
    },
  },
  {
    name: 'stays on the page when beforePopState refuses',
    crossesRoutes: true,
    async run(visit) {
      await visit.setCookie('member', 'walker')
      await visit.open('/logbook/')
      await visit.click('Last walk')
      await visit.click('Record')
      await visit.see('Recording')
      await visit.click('Close')
      await visit.see('Stop recording first')
      return { heading: await visit.text('h1'), url: visit.url() }
    },
    shows: { heading: 'Walk: mud & rain', url: '/outdoors/logbook/' },
  },
]
