packages:
  - packages/*
  - adapters/*
  - conformance
  - bench

allowBuilds:
  node: true
  esbuild: false
  vue-demi: false
