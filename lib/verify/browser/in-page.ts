// Expressions that run in the page. They are text because this package compiles without the DOM's types.

/** Whether React has taken over the page, and what it shows. Lazy images are made to load, for the screenshot. */
export const STATE = `(() => {
  for (const image of document.querySelectorAll('img[loading=lazy]')) image.loading = 'eager'
  for (const announcer of document.querySelectorAll('next-route-announcer')) announcer.style.display = 'none'
  const isReact = (node) => Object.keys(node).some((key) => key.startsWith('__reactFiber'))
  const isNext = Boolean(self.__next_f || document.getElementById('__NEXT_DATA__'))
  return {
    isHydrated: !isNext || [...document.querySelectorAll('body, body > *, #__next > *')].some(isReact) ||
      (Boolean(self.next?.router) && document.getElementById('__next')?.childElementCount === 0),
    isLoaded: document.readyState === 'complete' && document.fonts.status === 'loaded',
    url: location.href,
    title: document.title,
    text: document.body?.innerText ?? '',
    hrefs: [...document.querySelectorAll('a[href]')].map((link) => link.getAttribute('href')),
    height: document.documentElement.scrollHeight,
  }
})()`

export interface State {
  isHydrated: boolean
  isLoaded: boolean
  url: string
  title: string
  text: string
  hrefs: string[]
  height: number
}

/**
 * Stops what would move. Hides the port where the page prints its address,
 * and Next's own 404 message, which sits a pixel lower under one router.
 */
export const HOLD_STILL = `(() => {
  document.querySelector('.next-error-h1')?.parentElement.style.setProperty('visibility', 'hidden')
  for (const video of document.querySelectorAll('video')) {
    video.pause()
    video.currentTime = 0
  }
  for (const svg of document.querySelectorAll('svg')) {
    svg.pauseAnimations()
    svg.setCurrentTime(0)
  }
  const texts = document.createTreeWalker(document, NodeFilter.SHOW_TEXT)
  const fields = [...document.querySelectorAll('input, textarea')]
  while (texts.nextNode()) {
    const node = texts.currentNode
    if (node.data.includes(location.host)) node.data = node.data.replaceAll(location.host, location.hostname)
  }
  for (const field of fields) {
    if (field.value.includes(location.host)) field.value = field.value.replaceAll(location.host, location.hostname)
  }
})()`
