"""Exact values of the specialised families: by quadrature of a density, plain sums, or mpmath's own functions."""
from itertools import pairwise

import mpmath as mp
from exact_functions import NODES, beta_tails, gamma_tails, log_beta, log_choose
from law_rows import write

mp.mp.dps = 40


def integral(f, start, end, *features):
    """Integrates over panels that widen away from each feature, which is a (place, width)."""
    cuts = {start, end}
    for place, width in features:
        step = mp.mpf(width)
        while step < 2 * (end - start):
            cuts |= {cut for cut in (place - step, place, place + step) if start < cut < end}
            step *= 1.5
    return sum((b - a) / 2 * sum(w * f((a + b + (b - a) * x) / 2) for x, w in NODES) for a, b in pairwise(sorted(cuts)))


def normal_cdf(z):
    return mp.ncdf(z) if abs(z) < 1e6 else mp.npdf(z) / -z if z < 0 else mp.mpf(1)


def inverse_gamma(x, a, scale):
    y = scale / x
    return mp.exp(a * mp.log(y) - y - mp.loggamma(a)) / x, *gamma_tails(a, y)[::-1]


def skew_normal(x, a, location=0, scale=1):
    def density(t):
        return 2 * mp.npdf(t) * normal_cdf(a * t)

    z = (x - location) / scale
    side = 1 if z > 0.6 * mp.sign(a) else -1
    width = 1 / (1 + abs(z) + (abs(a) * (1 + abs(a * z)) if a * z <= 0 else 0))
    reach = 60 * width if a * z <= 0 and a * side < 0 else 12 if a * side >= 0 else abs(z) + 12 / mp.hypot(1, a)
    tail = integral(density, *sorted([z, z + side * reach]), (z, width), (0, 1 / (1 + abs(a))))
    return density(z) / scale, *(tail, 1 - tail)[::-side]


def von_mises(x, mean, kappa):
    def density(t):
        return mp.exp(-2 * kappa * mp.sin(t / 2)**2) / total

    total = 2 * mp.pi * mp.besseli(0, kappa) * mp.exp(-kappa) if kappa < 1e30 else mp.sqrt(2 * mp.pi / kappa)
    angle = abs(x - mean)
    end = min(mp.pi, angle + 30 / mp.sqrt(kappa + 1))
    tail = integral(density, angle, end, (angle, 1 / (1 + mp.sqrt(kappa) + kappa * mp.sin(angle))))
    return density(angle), *(tail, 1 - tail)[::1 if x < mean else -1]


def poisson_mixture(x, a, mean, peak, tails, log_kernel, growth):
    """Adds every term that counts. Between neighbouring shapes c, a tail changes by kernel / c."""
    low, high = min(mean, peak), max(mean, peak)
    first, last = max(0, int(low - 12 * mp.sqrt(low))), int(high + 12 * mp.sqrt(high)) + 40
    weight = mean**first * mp.exp(-mean - mp.loggamma(first + 1))
    kernel, upper, terms = mp.exp(log_kernel(a + first)), tails(a + first)[1], []
    for j in range(first, last):
        terms.append((weight, kernel, upper, kernel / (a + j)))
        weight, kernel, upper = weight * mean / (j + 1), kernel * growth(a + j) / (a + j), upper + terms[-1][3]
    lower, lower_sum = tails(a + last)[0], 0
    for weight, _, _, step in reversed(terms):
        lower += step
        lower_sum += weight * lower
    return sum(t[0] * t[1] for t in terms) / x, lower_sum, sum(t[0] * t[2] for t in terms)


def noncentral_chi_square(x, df, noncentrality):
    y, a, mean = x / 2, df / 2, noncentrality / 2
    return poisson_mixture(x, a, mean, mp.sqrt(a * a / 4 + mean * y) - a / 2, lambda c: gamma_tails(c, y),
                           lambda c: c * mp.log(y) - y - mp.loggamma(c), lambda _: y)


def shifted_square(x, noncentrality):
    root, shift = mp.sqrt(x), mp.sqrt(noncentrality)
    far = normal_cdf(-root - shift)
    density = (mp.npdf(root - shift) + mp.npdf(root + shift)) / (2 * root)
    return density, normal_cdf(root - shift) - far, normal_cdf(shift - root) + far


def noncentral_f(x, m, n, noncentrality):
    odds, a, b, mean = m * x / n, m / 2, n / 2, noncentrality / 2
    share = odds / (1 + odds)
    half = (mean * share - a) / 2
    return poisson_mixture(x, a, mean, half + mp.sqrt(half**2 + mean * share * (a + b)), lambda c: beta_tails(c, b, odds),
                           lambda c: c * mp.log(odds) - (c + b) * mp.log1p(odds) - log_beta(c, b), lambda c: share * (c + b))


def noncentral_t(t, df, delta):
    """Averages the normal over the logarithm u of the divisor."""
    a, square = df / 2, df + t * t
    peak = mp.log((t * delta + mp.sqrt((t * delta)**2 + 4 * square * (df + 1))) / (2 * square))
    width, constant = 1 / mp.sqrt(1 + df + square * mp.exp(2 * peak)), a * mp.log(a) - mp.loggamma(a) + mp.log(2)
    features = [(peak, width), (0, 1 / mp.sqrt(1 + df))]
    start, end = min(peak, 0) - 60 / df - 9 / mp.sqrt(df), max(peak, 0) + mp.log(1 + 12 / mp.sqrt(df))

    def average(f):
        return integral(lambda u: mp.exp(constant + df * u - a * mp.exp(2 * u)) * f(mp.exp(u)), start, end, *features)

    side = 1 if t < delta else -1
    tail = average(lambda s: normal_cdf(side * (t * s - delta)))
    return average(lambda s: s * mp.npdf(t * s - delta)), *(tail, 1 - tail)[::side]


def zipf(k, s, maximum=mp.inf):
    def beyond(j):
        return 0 if j == mp.inf else -mp.digamma(j + 1) if s == 1 else mp.zeta(s, j + 1)

    with mp.workdps(340 if s > 2 else 60):
        total = beyond(0) - beyond(maximum)
        return k**-s / total, (beyond(0) - beyond(k)) / total, (beyond(k) - beyond(maximum)) / total


def log_series(k, p):
    rate, total = -mp.log(p), -mp.log1p(-p)
    upper = integral(lambda t: mp.exp(-k * t) / mp.expm1(t), rate, rate + 60 / k, (rate, min(rate, 1 / k))) / total
    return p**k / k / total, 1 - upper, upper


def beta_binomial(k, n, a, b):
    def mass(j, n, a, b):
        return mp.exp(log_choose(n, j) + log_beta(j + a, n - j + b) - log_beta(a, b))

    def head(k, n, a, b):
        total = term = mass(0, n, a, b)
        for j in range(int(k)):
            term *= (n - j) * (j + a) / ((j + 1) * (n - j - 1 + b))
            total += term
        return total

    with mp.workdps(60):
        if n > 1e5 and a == int(a) and b == int(b):
            # Two betas compare the same way round whichever is seen as an order statistic.
            tails = head(b - 1, a + b - 1, n - k, k + 1), head(a - 1, a + b - 1, k + 1, n - k)
        elif n > 1e5:
            tails = (lower := head(k, n, a, b), 1 - lower) if k < n / 2 else (1 - (upper := head(n - k - 1, n, b, a)), upper)
        else:
            tails = head(k, n, a, b), head(n - k - 1, n, b, a)
        return mass(k, n, a, b), *tails


def case(name, law, parameters, points):
    return f"{name}({', '.join(map(str, parameters))})", law, parameters, points


write(__file__, [
    case("inverse-gamma", inverse_gamma, [5.5, 2], [0.003, 0.1, 0.4, 3, 1e50]),
    case("inverse-gamma", inverse_gamma, [0.01, 1e-30], [1e-32, 1, 1e300]),
    case("inverse-gamma", inverse_gamma, [1e6, 1], [0.97e-6, 1e-6, 1.03e-6]),
    case("skew-normal", skew_normal, [1], [-25, -10, -2.01, -1.99, 0, 0.49, 0.51, 3, 36]),
    case("skew-normal", skew_normal, [4, 1, 2], [-16, -0.1, 0.1, 1, 1.5, 3, 60]),
    case("skew-normal", skew_normal, [-0.05], [-36, -1, 0.2, 8, 36]),
    case("skew-normal", skew_normal, [-0.3], [-7, -0.4, 6.6, 6.7, 30]),
    case("skew-normal", skew_normal, [1e8], [-3e-7, -2.1e-8, -1.9e-8, 0, 1e-8, 1e-3, 2]),
    case("von-mises", von_mises, [0, 0], [-3.14, 1]),
    case("von-mises", von_mises, [0, 1.1e-8], [-3, 0.5]),
    case("von-mises", von_mises, [1, 4], [-2.14, -1, 1, 1.1, 4]),
    case("von-mises", von_mises, [0, 19], [-3.1, -1, 0.001, 0.3]),
    case("von-mises", von_mises, [0, 300], [-3.14, -2.6, 0.02, 1.5]),
    case("von-mises", von_mises, [0, 720], [-1.5, 0, 0.05]),
    case("von-mises", von_mises, [0, 1e20], [-3.6e-9, 1e-10]),
    case("von-mises", von_mises, [0, 1e300], [-3.6e-149, 1e-150]),
    case("noncentral-chi-square", noncentral_chi_square, [4, 2.5], [1e-140, 0.01, 3, 6.4, 6.6, 40, 1400]),
    case("noncentral-chi-square", noncentral_chi_square, [2, 1000], [1e-9, 30, 990, 1500, 4600]),
    case("noncentral-chi-square", noncentral_chi_square, [6700, 5300], [6500, 12000, 19000]),
    case("noncentral-chi-square", noncentral_chi_square, [3, 0], [1e-100, 2, 1200]),
    case("noncentral-chi-square", noncentral_chi_square, [1e-6, 1e-4], [1e-310, 1e-5, 1, 1000]),
    case("noncentral-chi-square", noncentral_chi_square, [0.3, 40000], [27000, 39900, 40100, 55000]),
    case("noncentral-chi-square", noncentral_chi_square, [1e9, 7], [0.9985e9, 1e9, 1.0015e9]),
    ("noncentral-chi-square(1, 1e12)", shifted_square, [1e12], [0.99993e12, 1e12, 1.00007e12]),
    ("noncentral-chi-square(1, 9)", shifted_square, [9], [1e-9, 1e6, 1e11, 1e14, 1e300]),
    case("noncentral-f", noncentral_f, [5, 12, 2], [1e-110, 0.1, 1.3, 1.5, 30, 1e48]),
    case("noncentral-f", noncentral_f, [0.02, 0.05, 1], [1e-300, 1, 100, 1e300]),
    case("noncentral-f", noncentral_f, [3, 1e6, 300], [1e-6, 95, 900]),
    case("noncentral-f", noncentral_f, [1000, 7, 41000], [0.3, 40, 50, 1e80]),
    case("noncentral-t", noncentral_t, [8, 8.26915191978], [-1e30, -10, 0, 1e-9, 3, 8.5, 50, 1e35]),
    case("noncentral-t", noncentral_t, [1, 0], [-1e290, -1, 2]),
    case("noncentral-t", noncentral_t, [0.01, 0.5], [-1e100, -1, 0.3, 1e200]),
    case("noncentral-t", noncentral_t, [2.5, 1e-3], [-30, -0.01, 0.01, 5]),
    case("noncentral-t", noncentral_t, [40, -6], [-1e7, -6, -0.5, 0.5, 1e6]),
    case("noncentral-t", noncentral_t, [1e12, 3], [-33, -1, 3, 39]),
    case("noncentral-t", noncentral_t, [20, 500], [-2, 70, 500, 1e9]),
    case("zipf", zipf, [1.1], [1, 38, 39, 1e6, 1e18]),
    case("zipf", zipf, [2], [1, 2, 100, 1e15]),
    case("zipf", zipf, [60], [1, 3, 100, 215, 216, 100000]),
    case("zipf", zipf, [1, 1000], [1, 20, 900, 999]),
    case("zipf", zipf, [1.0000000000001, 10**15], [1, 1e7, 1e15 - 1]),
    case("zipf", zipf, [0.3, 10**12], [1, 50, 5e11, 1e12 - 2]),
    case("log-series", log_series, [1e-100], [1, 2]),
    case("log-series", log_series, [0.3], [1, 5, 560]),
    case("log-series", log_series, [0.78], [1, 62, 63, 2700]),
    case("log-series", log_series, [0.999], [1, 70, 1990, 2010, 6e5]),
    case("log-series", log_series, [0.999999999999], [1, 1e6, 1e12, 6e14]),
    case("beta-binomial", beta_binomial, [20, 2, 3], [0, 7, 19]),
    case("beta-binomial", beta_binomial, [1000, 1e-12, 1e-9], [0, 500, 999]),
    case("beta-binomial", beta_binomial, [16383, 1e12, 3e11], [10900, 12600, 14300]),
    case("beta-binomial", beta_binomial, [16384, 1e12, 3e11], [10900, 12600, 14300]),
    case("beta-binomial", beta_binomial, [20000, 0.3, 70.5], [0, 40, 9000, 19999]),
    case("beta-binomial", beta_binomial, [10**15, 1e-9, 0.5], [0, 300, 1e15 - 2]),
    case("beta-binomial", beta_binomial, [10**15, 20, 3], [1, 1e9, 8e14, 1e15 - 1]),
    case("beta-binomial", beta_binomial, [10**6, 900, 40], [4e5, 957000, 999999]),
])
