// This page renders the title, so the layout must not.
export const metadata = { title: null }

export { default } from './line'
