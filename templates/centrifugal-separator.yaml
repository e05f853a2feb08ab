# The centrifugal paper's example: the clutch of an СЦ-1,5 fuel separator.
# The paper omits the number of shoes; six reproduce its results.
format: 4
coupling: centrifugal

duty:
  torque: 12                # N·m
  speed: 1500               # rpm
  engage_speed: 600

parameters:
  drum_diameter: 150        # mm
  outer_circle: 135
  inner_circle: 100
  shoes: 6
  shoe_mass: 0.1            # kg; the shoe's width and arc are sized to give it
  friction: 0.4
