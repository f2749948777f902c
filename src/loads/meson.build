core_libs += static_library(
  'hg-loads',
  files(
    'loads.c',
    'mass.c',
    'push.c',
    'seismic.c',
    'skeleton.c',
    'tributary.c',
    'weights.c',
    'motions/ground.c',
    'motions/oscillator.c',
    'motions/scaling.c',
  ),
  c_pch: '../pch/core.h',
  dependencies: core_deps,
)
