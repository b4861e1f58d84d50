"""Radial integrals and dipoles by direct quadrature, as a subject of the conformance kit.

Try it with: formfactor verify --exec 'python3 subject.py' --max-n 5
"""

import math
import sys


def wave(n, l, z, r):
    """R(n,l), with its Laguerre polynomial by the three-term recurrence."""
    x = 2 * z * r / n
    before, poly = 0.0, 1.0
    for j in range(n - l - 1):
        before, poly = poly, ((2 * (j + l + 1) - x) * poly - (j + 2 * l + 1) * before) / (j + 1)
    norm = (2 * z / n) ** 3 * math.factorial(n - l - 1) / (2 * n * math.factorial(n + l))
    return math.sqrt(norm) * x**l * math.exp(-x / 2) * poly


def bessel(order, x):
    """j_L(x): upward recurrence where that is stable, and the power series below."""
    if x > order + 1:
        before, j = math.cos(x) / x, math.sin(x) / x
        for m in range(order):
            before, j = j, (2 * m + 1) / x * j - before
        return j
    total = term = x**order / math.prod(range(1, 2 * order + 2, 2))
    m = 0
    while abs(term) > 1e-17 * abs(total):
        m += 1
        term *= -x * x / (2 * m * (2 * order + 2 * m + 1))
        total += term
    return total


def integral(n1, l1, z1, n2, l2, z2, weight, k=0.0):
    """The integral of R1 R2 weight(r) r^2 dr, by the trapezoidal rule in t, where r = t^4."""
    decay = z1 / n1 + z2 / n2
    if k > 4 * decay:
        return "declined the integrand oscillates too fast"
    end = ((45 + 3 * (n1 + n2)) / decay) ** 0.25
    steps = 120 + int(200 * k / decay)
    total = 0.0
    for i in range(1, steps):
        t = end * i / steps
        r = t**4
        total += wave(n1, l1, z1, r) * wave(n2, l2, z2, r) * weight(r) * r * r * 4 * t**3
    return total * end / steps


def reply(quantity, *inputs):
    if quantity not in ("radial", "dipole"):
        return "unsupported"
    n1, l1, z1, n2, l2, z2, *rest = map(float, inputs)
    states = int(n1), int(l1), z1, int(n2), int(l2), z2
    if quantity == "dipole":
        return integral(*states, lambda r: r)
    multipole, k = rest
    return integral(*states, lambda r: bessel(int(multipole), k * r), k)


for line in sys.stdin:
    print(reply(*line.split()))
