"""A hub on a tapered shaft end, which a nut or a screw draws on until friction carries the torque."""
