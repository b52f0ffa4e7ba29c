packages:
  - packages/*
  - adapters/*
  - conformance
  - conformance/fairness
  - examples/*
  - scripts/docs-check
  - bench

allowBuilds:
  node: true
  esbuild: false
  vue-demi: false
