export { useCompatRouter as useRouter, liveRouter as Router, type CompatRouter as NextRouter } from './navigation/compat-router'
