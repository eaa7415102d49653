import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime'
import Tab from './Tab'

const meta = {
  component: Tab,
  parameters: { layout: 'centered', nextjs: { appDirectory: true } },
}

export default meta

export const Hours = {
  decorators: [
    (Story) => (
      <RouterContext.Provider value={{ pathname: '/visit', query: { tab: 'hours' } }}>
        <Story />
      </RouterContext.Provider>
    ),
  ],
  parameters: { nextjs: { navigation: { pathname: '/visit', query: { tab: 'hours' } } } },
}

export const Random = { parameters: { nextjs: { router: { query: { tab: String(Math.random()) } } } } }
