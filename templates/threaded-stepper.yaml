# A printed coupling from a NEMA 17 stepper motor to an 8 mm screw. Print it solid, and buy the set screws.
# It drives one way, as for a feed screw: reverse torque past overrun_torque would undo it.
format: 4
coupling: threaded

duty:
  torque: 40 N·cm         # the motor's holding torque
  overrun_torque: 0.15    # N·m, in stopping or backing off

shafts:
  driving: NEMA 17        # 5 mm, with a flat: the print gets a D-shaped bore
  driven: 8
  driven_key: none        # so the set screws carry the torque

material: PETG            # rated as a print, with allowances for layers and creep
