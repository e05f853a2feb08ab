# A 22 kW process pump. The spacer comes out sideways, so that the seal can be changed with neither machine moved.
format: 4
coupling: jaw

duty:
  power: 22 kW
  speed: 2950
  driver: motor
  load: uniform

shafts:
  driving: IEC 180M
  driven: 32
  gap: 140                # between the shafts' ends
