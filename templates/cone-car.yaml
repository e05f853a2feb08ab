# The cone paper's example, a car's clutch, with a duty of 250 N·m.
# The paper rates it at 1112 N·m. Statics gives 278 N·m, and that is what is checked.
format: 4
coupling: cone

duty:
  torque: 250             # N·m

parameters:
  lining_outer: 240       # mm
  lining_inner: 160
  cone_angle: 45          # degrees
  cone_height: 4
  surfaces: 8
  clamp_force: 4890       # N; the paper omits it, and this value reproduces its tables
  friction: 0.3
  reserve_factor: 1.5

print:
  scale: fit
