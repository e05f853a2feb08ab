# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: flange
name: face
accept: []
optimise: balanced
duty:
  torque: 300
  speed: 1200
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
shafts:
  driven: 45
  driving_face:
    circle: 120
    holes: 6
    thread: M10
    pilot: 80
material: C45
parameters:
  fitting_rules: true
  driven_key_length: 56
  driven_set_screws: 1
  driven_set_screw_diameter: 8
  driving_hub_diameter: 64
  driving_hub_length: 100
  driven_hub_diameter: 68
  driven_hub_length: 57
  driving_disc_thickness: 14
  bolting: through
  bolts: 3
  bolt_diameter: 12
  bolt_circle: 108
  flange_thickness: 12
  flange_diameter: 143
  spigot_diameter: 59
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
