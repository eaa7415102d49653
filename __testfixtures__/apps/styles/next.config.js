// styled-components would take the `css` prop from Emotion.
module.exports = { compiler: { emotion: true, styledComponents: { ssr: true, cssProp: false } } }
