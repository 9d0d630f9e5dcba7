packages:
  - packages/*
  - examples
  - test
  - test-fixtures
# Fixtures are only ever type-checked, so nothing needs its install script.
ignoreDepScripts: true
autoInstallPeers: false
# Of Next.js, only the typings are used.
ignoredOptionalDependencies:
  - "@next/swc-*"
  - sharp
