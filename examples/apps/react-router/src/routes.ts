import { index, route } from '@react-router/dev/routes'

export default [index('home.tsx'), route('filters', 'filters-page.tsx')]
