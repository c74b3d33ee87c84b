engine_sources += files(
  'sw-service-stations.c',
  'sw-service.c',
)
