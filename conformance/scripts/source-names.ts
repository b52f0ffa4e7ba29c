import '../../tooling/source-names.ts'
