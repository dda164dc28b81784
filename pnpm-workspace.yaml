packages:
  - apps/*
  - packages/*
  - plugins/*

# config/, routes/ and database/ sit at the root and import the framework from there. The root
# package.json cannot list it: npm reads that file too, and does not know `workspace:` versions.
publicHoistPattern:
  - '@atomicjs/*'

ignoreWorkspaceRootCheck: true

# Each of these ships prebuilt binaries, so none needs its install script.
allowBuilds:
  '@apollo/protobufjs': false
  '@parcel/watcher': false
  '@swc/core': false
  bcrypt: false
  esbuild: false
  msgpackr-extract: false
  pnpm: true
  unrs-resolver: false
