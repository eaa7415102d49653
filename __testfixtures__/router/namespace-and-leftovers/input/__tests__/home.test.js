import Home from '../pages/index'

jest.mock('next/router', () => ({ useRouter: () => ({ push: jest.fn() }) }))

test('renders', () => expect(Home()).toBeTruthy())
