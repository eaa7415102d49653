import { memo } from 'react'

const About = () => <h1>About</h1>

export default memo(About)
