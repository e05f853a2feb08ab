# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: jaw
name: own-plastic
accept: []
optimise: balanced
duty:
  torque: 0.2
  speed: 600
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: 5
  driven: 8
  driving_hub: clamp
material:
  yield_strength: 12.5
  density: 1240
parameters:
  fitting_rules: true
  driven_key_length: 16
  driving_set_screws: 0
  driven_set_screws: 1
  driven_set_screw_diameter: 3
  driving_hub_diameter: 20
  driving_hub_length: 19
  driven_hub_diameter: 20
  driven_hub_length: 16
  driving_clamp_screw: 2.5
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
