# Every sized value is given here, so this file rebuilds the same parts.
format: 1
coupling: centrifugal
name: centrifugal
duty:
  power: 4
  speed: 1450
  service_factor: 1
  rotation: cw
  reversing: false
  radial_misalignment: 1
shafts:
  driving: 28
  driven: 22
material: C45
parameters:
  driving_key_length: 18
  driven_key_length: 18
  driving_hub_diameter: 42
  driving_hub_length: 35
  driven_hub_diameter: 33
  driven_hub_length: 28
  outer_circle: 155
  inner_circle: 116
  offset_angle: 33
  rope_diameter: 1
  rope_type: 7x7
  rope_grade: 1770
  tail_length: 1.5
  bush_diameter: 7
  pin_diameter: 4
  clamp_friction: 0.15
  clamp_force: 370
  tightening_factor: 0.2
  spring_wire: 2.5
  spring_diameter: 12.5
  spring_coils: 7
  spring_modulus: 81500
  drum_diameter: 170
  shoes: 8
  shoe_mass: 0.1826
  friction: 0.4
  reserve_factor: 1.25
  shoe_width: 29
  shoe_angle: 41.1
  shoe_inner_diameter: 129
  shoe_lift: 1.5
  lining_thickness: 2.5
  lining_density: 1900
  anchor_diameter: 3
  drum_wall: 5
  drum_web: 5
limits:
  shaft_shear: 20
  key_shear: 90
  k4: 3
  rope_safety: 5
  clamp_slip: 1.5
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
