export { formatPath } from 'keelstate/plugin'
