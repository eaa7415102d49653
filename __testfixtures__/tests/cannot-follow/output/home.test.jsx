import { render } from '@testing-library/react'
import Home from './app/page'

jest.mock('next/router', () => ({ useRouter: () => ({ isReady: false }) }))

test('waits for the router', () => {
  expect(render(<Home />).container.textContent).toBe('')
})
