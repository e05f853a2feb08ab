# A centrifugal starting clutch, sized from a motor's power and speed.
# What you leave out is sized; what you give is kept and checked. `cadgen new centrifugal` lists every key.
format: 4
coupling: centrifugal

duty:
  power: 4                  # kW
  speed: 1450               # rpm; required, since the torque grows with its square
  # engage_speed: 970       # rpm at which the shoes touch the drum; two thirds of the speed if left out
  rotation: cw              # ropes only pull, so the clutch drives in this direction alone

shafts:
  driving: 28               # mm, the motor's shaft; the driven one is sized
