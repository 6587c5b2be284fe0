"""Bounds on input, far above real use, so that a wrong file is refused before it fills memory."""

MEGABYTE = 1_000_000

FILE_BYTES = 100 * MEGABYTE
UNPACKED_BYTES = 500 * MEGABYTE
SHEET_CELLS = 20_000_000
SHEET_ROWS = 1_048_576
MEMBERS = 250_000
NESTING = 20
PROBLEMS = 100

TOO_MANY_MEMBERS = f"has more than {MEMBERS:,} members, which is the limit. Split it"
TOO_DEEP = f"nests tables or lists more than {NESTING} deep, which is the limit. Check the brackets"
