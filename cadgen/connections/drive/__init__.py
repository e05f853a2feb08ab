"""A sprocket or a pulley on a half that runs on a bush on the driving shaft."""
