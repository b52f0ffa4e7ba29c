packages:
  - packages/*
  - adapters/*
  - conformance
  - conformance/fairness
  - conformance/compat/*
  - examples/*
  - scripts/*
  - '!scripts/tooling'
  - bench

allowBuilds:
  node: true
  esbuild: false
  vue-demi: false
  workerd: false

# Angular 19 does not declare that its core needs the compiler of the same major.
packageExtensions:
  '@angular/core@19':
    peerDependencies:
      '@angular/compiler': ^19.0.0
