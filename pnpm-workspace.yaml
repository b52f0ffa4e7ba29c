packages:
  - packages/*
  - adapters/*
  - conformance
  - examples/*
  - scripts/docs-check
  - bench

allowBuilds:
  node: true
  esbuild: false
  vue-demi: false
