"""Graphs, which matplotlib draws into our own boxes. Only `backend` imports it on loading."""

# The `gid` of an artist that labels need not avoid: a grid, or a curve so dense that testing it would slow the build.
PASSABLE = "passable"
# The `gid` of an artist that is painted over the lines of the canvas as well, as a dot is.
TOPMOST = "topmost"
