const join = (...words) => words.join(' ')

export const label = (count) => join(count, 'pages')
