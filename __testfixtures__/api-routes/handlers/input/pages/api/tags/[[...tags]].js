export default ({ query }, res) => res.json({ query })
