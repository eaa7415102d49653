import { useRouter } from 'next/router'
import Lines from '../components/Lines'
import { show } from './show'

test('a mock from a setup file', async () => {
  const router = { pathname: '/', query: {}, push: vi.fn() }
  useRouter.mockReturnValue(router)
  const button = (await show(<Lines />)).firstChild
  expect([button.textContent, button.title]).toEqual(['Line none', '/'])
  button.click()
  expect(router.push).toHaveBeenLastCalledWith({ pathname: '/', query: { line: 7 } })
})
