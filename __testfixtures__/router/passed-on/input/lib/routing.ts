export { useRouter, default as Router, type NextRouter } from 'next/router'
