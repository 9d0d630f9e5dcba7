packages:
  - packages/*
  - examples
  - test
  - test-fixtures
# Fixtures are only ever type-checked, so nothing needs its install script.
ignoreDepScripts: true
autoInstallPeers: false
