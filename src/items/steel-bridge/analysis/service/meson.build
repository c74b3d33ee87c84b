engine_sources += files(
  'sw-service-deflection.c',
  'sw-service-in-frame.c',
  'sw-service-sharing.c',
  'sw-service-stations.c',
  'sw-service.c',
)
