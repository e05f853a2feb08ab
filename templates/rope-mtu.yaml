# The rope paper's example: an MTU 12V4000 diesel driving a generator.
# Tension is least at 63.62°, but there the ropes hit the inner bushes. The authors chose 50°.
format: 4
coupling: rope

duty:
  torque: 8917              # N·m
  radial_misalignment: 0.1  # mm; the paper takes the shafts as aligned

parameters:
  outer_circle: 641.4       # mm
  inner_circle: 285
  ropes: 12
  offset_angle: 50          # degrees
  bush_diameter: 32
  rope_type: gost2688
  rope_diameter: 7.6

print:
  scale: fit                # about 700 mm across: shrink the print to a desk model
