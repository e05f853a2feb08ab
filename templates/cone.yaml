# A friction clutch with conical rings, sized from its duty.
# What you leave out is sized; what you give is kept and checked. `cadgen new cone` lists every key.
format: 4
coupling: cone

duty:
  torque: 120             # N·m; or give power [kW] and speed
  speed: 1450             # rpm

parameters:
  cone_angle: 30          # degrees from the axis; smaller carries more, until the cones stick
  faces: 2                # rings on both sides of the disc
  friction: 0.3
