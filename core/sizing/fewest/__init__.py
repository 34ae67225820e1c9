"""The `fewest` style: the fewest fasteners that pass, then the smallest gusset.

For each member in turn, `search` raises the count until a layout passes:

1. `grids` and `circles` list the patterns that have that many fasteners.
2. `candidates` places a few thousand of them in the member, and screens them.
3. `explore` puts a few dozen before the full check. It picks them by the area that `gusset`
   estimates, and by the result that `forecast` expects.

Then each member's layout moves in turn, to shrink the gusset.
"""
