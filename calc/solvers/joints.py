"""The shears in the joints of a row of deck blocks."""

from collections.abc import Sequence

from ..record.steps import Solved


def joint_shears(joints: Sequence[Sequence[float]], couplings: Sequence[float]) -> Solved:
    """Solve (f_L + f_R) Q_j − g_(j−1) Q_(j−1) − g_j Q_(j+1) = u_L − u_R, each joint being (u_L, u_R, f_L, f_R)."""
    import numpy as np

    u_left, u_right, f_left, f_right = np.array(joints).T
    matrix = np.diag(f_left + f_right) - np.diag(couplings, 1) - np.diag(couplings, -1)
    mismatch = u_left - u_right
    shears = np.linalg.solve(matrix, mismatch)
    scale = np.abs(mismatch).max() or 1.0
    shears[np.abs(shears) < 1e-13 * scale] = 0
    residual = float(np.abs(matrix @ shears - mismatch).max() / scale)
    return Solved({f"joint_shear[{j}]": float(shear) for j, shear in enumerate(shears, 1)}, {"residual": residual})
