function Title({ text = 'About', size: level = 1 }) {
  return <p aria-level={level}>{text}</p>
}

export default function About() {
  return <Title />
}
