import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime'
import Stop from '../pages/stops/[stop]'
import { show } from './show'

const answer = () => (global.fetch = jest.fn(async () => ({ json: async () => ['8:05'] })))

test('a provider', async () => {
  const request = answer()
  const page = await show(
    <RouterContext.Provider value={{ pathname: '/stops/[stop]', query: { stop: '100% Road' } }}>
      <Stop />
    </RouterContext.Provider>,
  )
  expect(page.textContent).toBe('100% Road: 8:05')
  expect(request).toHaveBeenNthCalledWith(1, '/api/times/100% Road', { cache: 'no-store' })
})

test('a spy', async () => {
  answer()
  jest.spyOn(require('next/router'), 'useRouter').mockReturnValue({ query: { stop: 'Quay' } })
  expect((await show(<Stop />)).textContent).toBe('Quay: 8:05')
})
