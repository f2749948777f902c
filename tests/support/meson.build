test_env = {
  'ASAN_OPTIONS': 'exitcode=99',
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'OMP_NUM_THREADS': '1',
  'OPENBLAS_NUM_THREADS': '1',
  'UBSAN_OPTIONS': 'exitcode=99:halt_on_error=1:print_stacktrace=1',
}

test_paths = configuration_data()
test_paths.set_quoted('HG_TEST_SOURCE_DIR', meson.project_source_root())
test_paths.set_quoted('HG_TEST_BUILD_DIR', meson.project_build_root())
configure_file(output: 'test-paths.h', configuration: test_paths)

support_deps = [core_dep, declare_dependency(include_directories: include_directories('..'))]
support_lib = static_library(
  'hg-test-support',
  files(
    'compare.c',
    'files.c',
    'main.c',
    'mistakes.c',
    'models.c',
  ),
  dependencies: support_deps,
)
support_dep = declare_dependency(link_with: support_lib, dependencies: support_deps)
