# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: jaw
name: spacer
accept: []
optimise: balanced
duty:
  power: 7.5
  speed: 2920
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: IEC 132S
  driven: 24
  gap: 100
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 48
  driven_key_length: 28
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 5
  driving_hub_diameter: 65
  driving_hub_length: 48
  driven_hub_diameter: 37
  driven_hub_length: 30
  spacer: true
  spacer_screws: 4
  spacer_screw_diameter: 5
  size: 28
  spider: PU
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
