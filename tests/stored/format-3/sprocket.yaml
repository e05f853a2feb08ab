# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: centrifugal
name: sprocket
accept: []
optimise: balanced
duty:
  power: 3
  speed: 3600
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
  engage_speed: 2000
shafts:
  driving: 20
  driven: sprocket 35 14T
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 14
  driving_set_screws: 1
  driving_set_screw_diameter: 5
  driving_hub_diameter: 31
  driving_hub_length: 34
  driven_hub_diameter: 31.6
  driven_hub_length: 21
  outer_circle: 108
  inner_circle: 71
  offset_angle: 48.9
  rope_diameter: 2
  rope_type: 7x7
  rope_grade: 1770
  tail_length: 3
  clamp: headed
  bush_diameter: 8
  pin_diameter: 5
  clamp_friction: 0.15
  clamp_force: 700
  tightening_factor: 0.2
  spring_wire: 2
  spring_diameter: 8
  spring_coils: 5
  spring_modulus: 81500
  cooling: 20
  lining_wear: 100
  drum_diameter: 125
  shoes: 3
  shoe_mass: 0.0584
  friction: 0.4
  reserve_factor: 1.25
  shoe_width: 16
  shoe_angle: 30
  shoe_inner_diameter: 84
  shoe_lift: 0.7
  lining_thickness: 2
  lining_density: 1900
  anchor_diameter: 2.5
  anchors: pressed
  hinge: one_piece
  light_shoes: false
  shoe_lips: true
  drum_wall: 4
  drum_web: 4
limits:
  key_shear: 90
  own_offset: 0.01
  k4: 3
  rope_safety: 5
  clamp_slip: 1.5
  rope_crushing: 350
  pin_stress: 384
  spring_stress: 600
  lining_pressure: 0.7
  spring_hook_stress: 1050
  shoe_gap: 2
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
