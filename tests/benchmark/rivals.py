"""Usage: rivals.py JOB   What a user of NumPy, pandas or SciPy would write for each job of measure.py."""
import math
import sys

import numpy as np
from numpy_sweep import size


def table(*columns):
    np.savetxt(sys.stdout, np.column_stack(columns), fmt="%g", delimiter=",")


def rate(d_b, k=0.8):
    """The extent per metre of bed, and the solids' fraction; in plain floats, which are quickest in a loop."""
    u_br = 0.711 * math.sqrt(9.80665 * d_b)
    u_b = 0.27 + u_br
    delta = 0.3 / u_b
    gamma_b = 0.001 / delta
    gamma_c = 0.5 * (0.18 / (u_br - 0.06) + 0.33)
    gamma_e = 0.5 * (1 - delta) / delta - gamma_b - gamma_c
    K_bc = 0.135 / d_b + 5.85 * math.sqrt(2e-5) * 9.80665**0.25 / d_b**1.25
    K_ce = 6.77 * math.sqrt(1e-5 * u_br / d_b**3)
    return k * (gamma_b + 1 / (k / K_bc + 1 / (gamma_c + 1 / (k / K_ce + 1 / gamma_e)))) / u_b, 0.5 * (1 - delta)


def bubbles_for(cases):
    from scipy.optimize import brentq

    def miss(d_b, k, conversion):
        per_metre, solids = rate(d_b, k)
        return -math.expm1(-per_metre * 3.5 / math.pi / solids) - conversion
    return [brentq(miss, 0.03, 1, args=case) for case in cases]


def minimum_velocity():
    u_mf = np.linspace(0.01, 0.05, 1000000)
    height, weight = size(0.3, 0.2, 0.8, 0.9, u_mf=u_mf)
    table(u_mf, math.log(10) * 0.3 / height, weight)


def temperature():
    T = np.linspace(600, 900, 1000000)
    rho_g = 101325 * 0.028965 / (8.314462618 * T)
    mu = 1.425e-6 * T**0.5039 / (1 + 108.3 / T)
    Ar = 150e-6**3 * rho_g * (2000 - rho_g) * 9.80665 / mu**2
    u_mf = (np.sqrt(33.7**2 + 0.0408 * Ar) - 33.7) * mu / (rho_g * 150e-6)
    table(T, *size(0.3, 0.2, 0.8, 0.9, u_mf, 0.586 * Ar**-0.029 * (rho_g / 2000)**0.021, 9.85e-10 * T**1.75))


def json():
    import pandas as pd
    d_b = np.linspace(0.05, 0.5, 500000)
    rows = pd.DataFrame({"d_b": d_b, "height": size(0.3, d_b, 0.8, 0.9)[0], "status": "ok"})
    rows.to_json(sys.stdout, orient="records", double_precision=15)


def targets():
    wanted = np.linspace(0.3, 0.9, 20000)
    table(wanted, bubbles_for((0.8, conversion) for conversion in wanted.tolist()))


def draws():
    print(np.percentile(bubbles_for((k, 0.6) for k in np.random.uniform(0.64, 0.96, 20000).tolist()), 5))


def growth():
    from scipy.optimize import brentq
    largest, first = 0.00652 * (1e6 * math.pi * 0.27)**0.4, 2.78 * 0.27**2 / 9.80665

    def miss(height, conversion):
        return -math.expm1(-rate(largest - (largest - first) * math.exp(-0.075 * height))[0] * height) - conversion
    wanted = np.linspace(0.1, 0.6, 50000)
    table(wanted, [brentq(miss, 0.01, 500, args=(conversion,)) for conversion in wanted.tolist()])


globals()[sys.argv[1]]()
