import Faq from './faq'

export const metadata = { title: 'Questions' }

export default Faq
