# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: jaw
name: printed-clamp
accept: []
optimise: balanced
duty:
  torque: 0.3
  speed: 600
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: NEMA 17
  driven: T8
material: PETG
parameters:
  fitting_rules: true
  driving_set_screws: 0
  driven_set_screws: 0
  driving_hub_diameter: 25
  driving_hub_length: 21
  driven_hub_diameter: 25
  driven_hub_length: 18
  driving_clamp_screw: 4
  driven_clamp_screw: 3
  size: 9
  spider: TPU
  source: made
limits:
  key_shear: 90
  own_offset: 0.01
  rim_speed: 30
print:
  clearance: 0.2
  scale: 1
  bed:
  - 220
  - 220
  - 250
  min_wall: 1.2
  tolerance: 0.02
drawing:
  revision: A
  projection: first
