# A threaded flange coupling for a pump drive, sized from its duty.
# What you leave out is sized; what you give is kept and checked. `cadgen new threaded` lists every key.
format: 4
coupling: threaded

duty:
  torque: 250             # N·m; or give power [kW] and speed
  speed: 1450             # rpm; optional, and adds the check of the rim's stress
  rotation: cw            # looking from the driving side: cw gives a right-hand thread, ccw a left-hand one

material: C45

parameters:
  # thread: M72x4         # to choose the thread yourself
  # thread_model: plain   # cylinders in place of helices, for a light CAD assembly
