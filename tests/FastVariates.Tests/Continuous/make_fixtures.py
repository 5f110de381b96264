"""Writes exact-values.csv: moments and single draws of the continuous distributions, from their formulas in mpmath.

Run it from anywhere: python3 tests/FastVariates.Tests/Continuous/make_fixtures.py
"""

import sys
from pathlib import Path

from mpmath import beta, binomial, erfc, erfinv, exp, gamma, inf, log, mp, mpf, npdf, pi, sqrt, tan

mp.dps = 400


def from_raw(raw):
    """Mean, deviation, skewness and excess kurtosis from the raw moments."""
    m = [raw(r) for r in range(5)]
    c = [sum(binomial(r, j) * m[j] * (-m[1]) ** (r - j) for j in range(r + 1)) for r in range(5)]
    return m[1], sqrt(c[2]), c[3] / c[2] ** 1.5, c[4] / c[2] ** 2 - 3


def upper(z):
    return erfc(z / sqrt(2)) / 2


def truncated(mean, sd, low, high):
    a, b = (low - mean) / sd, (high - mean) / sd
    mass = upper(a) - upper(b) if a > 0 else upper(-b) - upper(-a)

    def standard(r):
        if r <= 0:
            return r + 1
        edge = [0 if abs(z) == inf else z ** (r - 1) * npdf(z) for z in (a, b)]
        return (r - 1) * standard(r - 2) + (edge[0] - edge[1]) / mass

    return lambda r: sum(binomial(r, j) * standard(j) * sd**j * mean ** (r - j) for j in range(r + 1))


RAW_MOMENTS = {
    "weibull": lambda k, s: lambda r: s**r * gamma(1 + r / k),
    "lognormal": lambda mu, s: lambda r: exp(r * mu + (r * s) ** 2 / 2),
    "pareto": lambda a, s: lambda r: s**r * a / (a - r),
    "lomax": lambda a, s: lambda r: s**r * a * beta(r + 1, a - r),
    "truncated-normal": truncated,
    "generalized-lambda": lambda _, l2, l3, l4: lambda r: sum(
        binomial(r, j) * (-1) ** j * beta((r - j) * l3 + 1, j * l4 + 1) for j in range(r + 1)) / l2**r,
}
MOMENT_CASES = """
weibull(0.02, 1e-40); weibull(0.999, 1); weibull(1, 1); weibull(3.6, 2); weibull(1e6, 1); weibull(1e40, 1)
lognormal(0, 1e-30); lognormal(-600, 13); pareto(1e30, 1); lomax(4.001, 1); lomax(1e30, 1e10)
truncated-normal(0, 1, -1, 3); truncated-normal(0, 1, -9, inf); truncated-normal(0, 1, 100, 101)
truncated-normal(0, 1, -inf, -40); truncated-normal(-1e8, 1, 0, inf); truncated-normal(0, 1, 5, 5.000000001)
generalized-lambda(0, 1e-30, 1e-30, 3e-30); generalized-lambda(0, -1, -0.249, -0.1); generalized-lambda(0, 1, 1000, 2)
generalized-lambda(0, 0.1975, 0.1349, 0.1349)
"""


def exponential(u):
    """From the ziggurat's base layer: its tail at u below one half, and otherwise 1 - u of its width."""
    return 10.022890088741775 - log(u) if u < 0.5 else 11.022890088741775 * (1 - u)


# The value for the uniform u of a word whose low bits are 0.
DRAWS = {
    "weibull": lambda u, k, s: s * exponential(u) ** (1 / k),
    "lomax": lambda u, a, s: min(s * (exp(exponential(u) / a) - 1), sys.float_info.max),
    "rayleigh": lambda u, s: s * sqrt(2 * exponential(u)),
    "laplace": lambda u: -log(u),
    "logistic": lambda u: log(u / (1 - u)),
    "cauchy": lambda u: tan(pi * (u - 0.5) / 2),
    "triangular": lambda u, low, _, high: low + (high - low) * u,
    "generalized-lambda": lambda u, _, l2, l3, l4: (u**l3 - (1 - u) ** l4) / l2,
    "truncated-normal": lambda u, *window: sqrt(2) * erfinv(u * (1 - 2 * upper(window[3]))),
}
DRAW_CASES = """
weibull(0.5, 1); weibull(0.1, 1e-100); lomax(3, 1); lomax(1e200, 1); lomax(0.03, 1e-290); rayleigh(1); laplace(); logistic()
cauchy(); triangular(0, 0, 3); triangular(-3, -1, 0); generalized-lambda(0, 1, 1e-20, 0); generalized-lambda(0, 1, 100, 90)
truncated-normal(0, 1, 0, 8)
"""
STEPS = [0, 12345, 2**51, 2**52 - 12345, 2**52 - 1]


def cases(listing):
    for text in listing.strip().replace("\n", "; ").split("; "):
        name, arguments = text[:-1].split("(")
        yield text, name, [mpf(float(argument)) for argument in arguments.split(", ") if argument]


def line(kind, text, values):
    return ";".join([kind, text, *(repr(float(value)) for value in values)]) + "\n"


with open(Path(__file__).with_name("exact-values.csv"), "w", encoding="utf-8") as output:
    for text, name, arguments in cases(MOMENT_CASES):
        output.write(line("moments", text, from_raw(RAW_MOMENTS[name](*arguments))))
    for text, name, arguments in cases(DRAW_CASES):
        output.write(line("draws", text, [DRAWS[name]((step + mpf(0.5)) / 2**52, *arguments) for step in STEPS]))
