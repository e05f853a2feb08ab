# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: jaw
name: clamp
accept: []
optimise: balanced
duty:
  torque: 3
  speed: 900
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: 10
  driven: 12
  driving_hub: clamp
  driven_hub: clamp
material: C45
parameters:
  fitting_rules: true
  driving_set_screws: 0
  driven_set_screws: 0
  driving_hub_diameter: 30
  driving_hub_length: 11
  driven_hub_diameter: 30
  driven_hub_length: 11
  driving_clamp_screw: 3
  driven_clamp_screw: 3
  size: 14
  spider: 92A
  source: bought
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
