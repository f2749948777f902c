write_schema = executable('write-schema', 'write-schema.c', dependencies: core_dep, override_options: quick_to_build)
run_target('update-schema', command: ['sh', '-c', '"$0" >"$1"', write_schema, model_schema])

test(
  'installed-files',
  find_program('validate'),
  args: [meson.project_build_root(), meson.project_version()],
  depends: [cli, window, write_schema, desktop_files],
  env: test_env,
  protocol: 'tap',
  suite: 'package',
  timeout: 120,
)
