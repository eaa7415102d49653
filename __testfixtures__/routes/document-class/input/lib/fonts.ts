export const FONT_URL = '/fonts.css'
