core_libs += static_library(
  'hg-base',
  files(
    'error.c',
    'json.c',
    'number.c',
    'python.c',
    'pool.c',
    'together.c',
    'units-parse.c',
    'units.c',
    'words.c',
  ),
  c_pch: '../pch/core.h',
  dependencies: core_deps,
)
