# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: flange
name: flange
accept: []
optimise: balanced
duty:
  torque: 400
  speed: 90
  rotation: cw
  reversing: false
  thrust: 3000
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: 48
  driven: 1 3/4 in
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 63
  driven_key_length: 50.8
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 8
  driving_hub_diameter: 72
  driving_hub_length: 87
  driven_hub_diameter: 67
  driven_hub_length: 75
  bolting: tapped
  bolts: 6
  bolt_diameter: 12
  bolt_circle: 95
  flange_thickness: 20
  flange_diameter: 124
  spigot_diameter: 63
  friction: 0.15
  tightening_factor: 0.2
limits:
  key_shear: 90
  own_offset: 0.01
  bolt_stress: 384
  bolt_shear: 128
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
