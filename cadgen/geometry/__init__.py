"""Parts as data: shapes, places and what a sheet says of them. It loads no CAD kernel; `solids` builds from it."""
