import Basket from './basket'

// This page renders the title, so the layout must not.
export const metadata = {
  title: null,
  description: 'What you picked',
}

export default Basket
