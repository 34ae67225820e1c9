"""The `workshop` style: plain grids with a reserve and a tolerance, on a plain gusset.

1. `grids` and `circles` list the layouts that keep to `limits`, and `choices` ranks them.
2. `method` gives each member the best one whose fasteners are strong enough.
3. `gusset` draws the outline round them.
4. `search` runs the full check, and tries the `remedies` for what the timber or the plate fails.
5. `rules` reads the finished joint, and names each rule that it does not meet.
"""
