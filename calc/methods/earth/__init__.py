"""Earth and water pressure on a wall, per unit length."""
