# A coupling with tangential ropes, sized from its duty.
# What you leave out is sized; what you give is kept and checked. `cadgen new rope` lists every key.
format: 4
coupling: rope

duty:
  torque: 500               # N·m; or give power [kW] and speed
  speed: 1000               # rpm
  rotation: cw              # ropes only pull, so the coupling drives in this direction alone
  radial_misalignment: 0.1  # mm between the shafts' axes; more needs a larger coupling
  life: 40                  # h, for a test rig. Left out, the ropes are sized for 10,000 h: twice the diameter

parameters:
  # ropes: 6
  # offset_angle: 40        # left out, it is the angle of least tension that passes

limits:
  k4: 3                     # mm from a rope to the next inner bush; the paper asks for 2 to 4
