# A pin-and-bush coupling from a gearbox's slow shaft to a conveyor's drum. It needs only a lathe and a drill.
format: 4
coupling: pin_bush

duty:
  torque: 12000
  speed: 30
  radial_misalignment: 0.5

shafts:
  driving: 120
  driving_length: 210
  driven: 130

print:
  scale: fit                # about 440 mm across: shrink the print to a desk model
