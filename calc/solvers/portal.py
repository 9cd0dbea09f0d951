"""A one-storey frame of equal piles and equal bays."""

from ..record.steps import Solved


def head_rotations(stiffness_ratio: float, bay_count: float) -> Solved:
    """Solve 2 t_i + k Σ (2 t_i + t_j) = 1 at each head i, over its neighbours j."""
    import numpy as np

    count = round(bay_count) + 1
    neighbours = np.eye(count, k=1) + np.eye(count, k=-1)
    matrix = 2 * np.eye(count) + stiffness_ratio * (2 * np.diag(neighbours.sum(axis=1)) + neighbours)
    rotations = np.linalg.solve(matrix, np.ones(count))
    values = {f"head_rotation[{i}]": float(t) for i, t in enumerate(rotations, 1)}
    return Solved(values, {"residual": float(np.abs(matrix @ rotations - 1).max())})
