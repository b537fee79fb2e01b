"""The bed of Levenspiel's Example 20.1, as a vectorised NumPy script would work it out."""
import sys

import numpy as np


def size(u_0, d_b, k, conversion, u_mf=0.03, eps_mf=0.5, D=2e-5):
    f_b, alpha, g, rho_s, area = 0.001, 0.33, 9.80665, 2000, np.pi
    u_f = u_mf / eps_mf
    u_br = 0.711 * np.sqrt(g * d_b)
    u_b = u_0 - u_mf + u_br
    delta = u_0 / u_b
    f_total = (1 - eps_mf) * (1 - delta)
    gamma_b = f_b / delta
    gamma_c = (1 - eps_mf) * (3 * u_f / (u_br - u_f) + alpha)
    gamma_e = f_total / delta - gamma_b - gamma_c
    K_bc = 4.5 * u_mf / d_b + 5.85 * D**0.5 * g**0.25 / d_b**1.25
    K_ce = 6.77 * np.sqrt(eps_mf * D * u_br / d_b**3)
    K_R = gamma_b + 1 / (k / K_bc + 1 / (gamma_c + 1 / (k / K_ce + 1 / gamma_e)))
    height = -np.log1p(-conversion) * u_b / (k * K_R)
    return height, height * f_total * rho_s * area


if __name__ == "__main__":
    sizes = np.linspace(0.05, 0.5, 1000000)
    table = np.column_stack([sizes, *size(0.3, sizes, 0.8, 0.9)])
    np.savetxt(sys.argv[1], table, fmt="%g", delimiter=",", header="d_b,height,weight", comments="")
