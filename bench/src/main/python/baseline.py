"""The benchmark's baseline: pafkit burden's table in vectorised NumPy, for a full grid of yes-or-no factors.

Usage: baseline.py IN.csv OUT.csv
"""
import csv
import sys

import numpy as np

DRAWS = 10_000
with open(sys.argv[1]) as source:
    rows = list(csv.reader(source))[1:]
groups, diseases, factors = (list(dict.fromkeys(row[i] for row in rows)) for i in range(3))
p, rr, lower, upper, cases = np.array([row[3:] for row in rows], float).T.reshape(5, len(groups), len(diseases), len(factors))
cases = cases[:, :, 0]
down, up = np.log(rr[0] / lower[0]) / 1.959964, np.log(upper[0] / rr[0]) / 1.959964
rng = np.random.default_rng(1)


def with_joint(paf, axis):
    return np.concatenate([paf, 1 - np.prod(1 - paf, axis=axis, keepdims=True)], axis=axis)


def tails(draws):
    return np.moveaxis(np.quantile(draws, [0.025, 0.975], axis=-1), 0, -1)


def with_margins(cells):
    cells = np.concatenate([cells, cells.sum(axis=0, keepdims=True)], axis=0)
    return np.concatenate([cells, cells.sum(axis=1, keepdims=True)], axis=1)


paf = 1 - 1 / (1 + p * (rr - 1))
nodes, weights = np.polynomial.legendre.leggauss(len(factors) // 2 + 1)
left = 1 - paf[..., None] * (nodes + 1) / 2
share = with_margins(cases[..., None] * paf * (left.prod(axis=2, keepdims=True) / left @ weights / 2))
attributable = with_margins(cases[..., None] * with_joint(paf, 2))
whole = with_margins(cases)

limits = np.empty(attributable.shape + (2,))
by_group = np.zeros((len(groups), len(factors) + 1, DRAWS))
for d in range(len(diseases)):
    z = rng.standard_normal((len(factors), DRAWS))
    drawn = rr[0, d][:, None] * np.exp(z * np.where(z < 0, down[d][:, None], up[d][:, None]))
    burden = cases[:, d, None, None] * with_joint(1 - 1 / (1 + p[:, d, :, None] * (drawn - 1)), 1)
    limits[:-1, d], limits[-1, d] = tails(burden), tails(burden.sum(axis=0))
    by_group += burden
limits[:-1, -1], limits[-1, -1] = tails(by_group), tails(by_group.sum(axis=0))

with open(sys.argv[2], "w", newline="") as target:
    out = csv.writer(target)
    for g, d, f in np.ndindex(attributable.shape):
        n, a, (low, high) = whole[g, d], attributable[g, d, f], limits[g, d, f]
        out.writerow([(groups + ["All"])[g], (diseases + ["All"])[d], (factors + ["All"])[f], n, a / n, low / n, high / n, a, low, high,
                      share[g, d, f] if f < len(factors) else "", ""])
