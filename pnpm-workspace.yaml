packages:
  - packages/*
  - adapters/*
  - conformance

allowBuilds:
  node: true
