# A program for each family of checks. It tests the family's coverage list and what must hold of its verdicts.
foreach name : [
  'bridge-pours',
  'bridge-service',
  'bridge-splices',
  'bridge-system',
  'composite-section',
  'concrete-girder',
  'construction-section',
  'coverage',
  'falsework',
  'field-splice',
  'glulam-deck',
  'overhang-bracket',
  'retaining-wall',
  'token-inputs',
]
  test(
    name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: support, build_by_default: false),
    protocol: 'tap',
    env: test_environment,
    suite: ['code', 'engine'],
    timeout: 600,
  )
endforeach
