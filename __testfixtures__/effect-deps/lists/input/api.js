export const getPage = (path) => fetch(`/api/docs/${path}`).then((response) => response.text())
