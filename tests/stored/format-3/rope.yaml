# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: rope
name: rope
accept: []
optimise: balanced
duty:
  torque: 150
  speed: 750
  rotation: cw
  reversing: false
  overrun_torque: 0
  peak_torque: 260
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: 38
  driven: 40
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 40
  driven_key_length: 40
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 8
  driving_hub_diameter: 57
  driving_hub_length: 48
  driven_hub_diameter: 60
  driven_hub_length: 50
  outer_circle: 260
  inner_circle: 180
  offset_angle: 58.2
  rope_diameter: 6
  rope_type: 7x19
  rope_grade: 1770
  tail_length: 9
  clamp: headed
  bush_diameter: 23
  pin_diameter: 14
  clamp_friction: 0.15
  clamp_force: 4060
  tightening_factor: 0.2
  ropes: 6
  setting_pin: 12
  flange_gap: 24
  flange_thickness: 11
  outer_flange_diameter: 295
  inner_flange_diameter: 215
  lightening_holes: 4
  lightening_diameter: 70
limits:
  key_shear: 90
  own_offset: 0.01
  k4: 3
  rope_safety: 5
  clamp_slip: 1.5
  rope_crushing: 350
  pin_stress: 384
  gap_offset: 1
  peak_rope_safety: 3.5
  peak_clamp_slip: 1.2
  pin_fatigue: 1.5
  pin_endurance: 250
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
