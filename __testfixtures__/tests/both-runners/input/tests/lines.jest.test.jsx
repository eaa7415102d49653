import Lines from '../components/Lines'
import { show } from './show'

const mockGo = jest.fn()
jest.mock('next/router', () => ({
  useRouter: () => ({ pathname: '/', asPath: '/?line=3', query: { line: '3' }, push: mockGo }),
}))

test('a module factory', async () => {
  const button = (await show(<Lines />)).firstChild
  expect(button.textContent).toBe('Line 3')
  button.click()
  expect(mockGo).toHaveBeenCalledWith({ pathname: '/', query: { line: 7 } })
})
