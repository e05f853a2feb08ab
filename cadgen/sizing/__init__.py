"""The search for a design, and what is asked of it: advice, alternatives and the torque rating."""
