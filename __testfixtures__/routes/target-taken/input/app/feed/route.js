export const GET = () => new Response('feed')
