module.exports = { FRAME_HEADER: 'X-Frame-Options', SEARCH_API: '/api/search' }
