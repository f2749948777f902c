core_libs += static_library(
  'hg-solver',
  files(
    'cholesky.c',
    'descent.c',
    'eigen-blocks.c',
    'eigen-lanczos.c',
    'eigen.c',
    'ordering.c',
    'residual.c',
    'skyline.c',
    'sparse.c',
    'strips-factor.c',
    'strips-solve.c',
    'strips.c',
    'symmetric.c',
  ),
  dependencies: numeric_deps,
)
