vi.mock('next/router', () => ({ useRouter: vi.fn() }))
