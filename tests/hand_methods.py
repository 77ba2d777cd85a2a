"""Hand methods in floating point, written apart from the tutor, in which a test can make a mistake."""

import numpy


def distribute(fixed, stiffness, carry=0.5, pinned=(), release_carry=0.5, couples=None):
    """Hardy Cross on a beam. Keys are ends such as "AB"; the joints with a `stiffness` turn."""
    moments = dict(fixed)
    for end in pinned:
        moments[end[::-1]] -= release_carry * moments[end]
        moments[end] = 0.0
    for _ in range(200):
        for joint in sorted({end[0] for end in stiffness}):
            excess = sum(m for end, m in moments.items() if end[0] == joint) - (couples or {}).get(joint, 0)
            whole = sum(k for end, k in stiffness.items() if end[0] == joint)
            for end, k in stiffness.items():
                if end[0] == joint:
                    moments[end] -= excess * k / whole
                    moments[end[::-1]] -= carry * excess * k / whole * (end[::-1] not in pinned)
    return moments


def integral(function, low, high):
    xs, weights = numpy.polynomial.legendre.leggauss(8)
    return (
        (high - low)
        / 2
        * sum(w * function((low + high) / 2 + (high - low) / 2 * x) for x, w in zip(xs, weights, strict=True))
    )
