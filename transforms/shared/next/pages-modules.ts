/** The modules of Next.js that throw or do nothing under `app/`. */
export const PAGES_ONLY_MODULE = /^next\/(router|head|document|app|config|amp)(\.js)?$/
