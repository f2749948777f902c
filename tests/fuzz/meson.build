# Every build compiles the targets, so that they keep up with the readers. Only `./dev fuzz` links them.
foreach reader : ['model', 'record', 'dxf']
  target = static_library('hg-fuzz-' + reader, reader + '.c', dependencies: support_deps)
  executable(
    'fuzz-' + reader,
    objects: target.extract_all_objects(recursive: false),
    build_by_default: false,
    dependencies: core_dep,
    link_args: '-fsanitize=fuzzer',
  )
endforeach
