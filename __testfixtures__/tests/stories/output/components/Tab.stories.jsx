import Tab from './Tab'

export default { title: 'Tab', component: Tab, parameters: { nextjs: { appDirectory: true } } }

export const Fees = { parameters: { nextjs: { navigation: { query: { tab: 'fees' } } } } }
