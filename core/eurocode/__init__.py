"""The rules of EN 1995-1-1:2004 + A1 + A2, and of EN 1993-1-8 for steel plates.

Pure functions in N, mm and MPa. Clause numbers are those of EN 1995-1-1 unless another source is
named. † marks a rule that rests on recall or on one second-hand source.
"""
