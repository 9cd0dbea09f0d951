"""Waves on an upright wall, and the breakwater that stands against them."""
