# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: centrifugal
name: pulley
accept: []
optimise: balanced
duty:
  power: 3
  speed: 2900
  rotation: cw
  reversing: false
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: 24
  driven: pulley SPZ 90
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 18
  driving_set_screws: 1
  driving_set_screw_diameter: 5
  driving_hub_diameter: 37
  driving_hub_length: 35
  driven_hub_diameter: 44
  driven_hub_length: 24
  outer_circle: 123
  inner_circle: 83
  offset_angle: 47.6
  rope_diameter: 2
  rope_type: 7x7
  rope_grade: 1770
  tail_length: 3
  clamp: headed
  bush_diameter: 8
  pin_diameter: 5
  clamp_friction: 0.15
  clamp_force: 500
  tightening_factor: 0.2
  spring_wire: 2.24
  spring_diameter: 9
  spring_coils: 4.5
  spring_modulus: 81500
  cooling: 20
  lining_wear: 100
  drum_diameter: 140
  shoes: 3
  shoe_mass: 0.07236
  friction: 0.4
  reserve_factor: 1.25
  shoe_width: 17
  shoe_angle: 30.9
  shoe_inner_diameter: 96
  shoe_lift: 0.7
  lining_thickness: 2
  lining_density: 1900
  anchor_diameter: 3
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
