"""Limits on the size of input. Each is far above real use, and keeps a huge input from taking long to refuse."""

DESIGN_FILE_BYTES = 256_000
TABLE_FILE_BYTES = 10_000_000
UNPACKED_WORKBOOK_BYTES = 100_000_000
STEP_FILE_BYTES = 100_000_000
STEP_SECONDS = 90
NESTING = 8
ALIASES = 50
ENTRIES = 2_000
NAME_LENGTH = 120
VALUE_LENGTH = 1_000  # The patterns that read a value or a header take the square of its length.
HEADER_LENGTH = 200
ROPES = 200
SURFACES = 100
TURNS = 60
SWEEP_POINTS = 250_000
TABLE_ROWS = 10_000
TABLE_COLUMNS = 200
MERGED_RANGES = 50_000
