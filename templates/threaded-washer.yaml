# A threaded coupling with the friction washer, between two different shafts.
# The washer carries most of the torque, and about halves the load on the thread.
format: 4
coupling: threaded

duty:
  power: 22               # kW
  speed: 1470             # rpm
  service_factor: 1.5     # for starts and shock
  rotation: ccw           # needs a left-hand thread

shafts:
  driving: 48             # mm, the motor's shaft
  driven: 40

parameters:
  washer: true
