"""The `fewest` style: the fewest fasteners that pass, then the smallest gusset.

`grids` and `circles` list the patterns of one count. `candidates` places and screens them.
`explore` picks a few for the full check, guided by `forecast` and by the estimate in `gusset`.
`search` raises the count until one passes, then moves each group in turn to shrink the gusset.
"""
