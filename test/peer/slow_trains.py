"""
The model of correlated pulses as docs/pulse-trains.md states it, with no shortcut: every lag, evenly spaced channels,
every true delay, and the far sea resolved. It shares only the sampled pulse with the engine.
Reads a scenario and its pulse from standard input, and prints a row for each level.
"""
import json
import sys

import numpy as np
from scipy import interpolate, sparse, special

C = 299_792_458.0
job = json.load(sys.stdin)
scenario, table = job["scenario"], job["pulse"]
instrument, sampling, sea = scenario["instrument"], scenario["sampling"], scenario["sea"]

# Delays are in cells of 1/W.
cell_m = C / (2e6 * instrument["bandwidthMHz"])
h = 1e3 * instrument["altitudeKm"]
eta = 1 + h / 6371e3 if instrument.get("earthCurvature") else 1
x_per_cell = 2 * cell_m / (h * eta)
four_over_gamma = 2 * np.log(2) / np.sin(np.radians(instrument["beamwidthDeg"]) / 2) ** 2
sin_squared = np.sin(np.radians(instrument.get("mispointingDeg", 0))) ** 2
[sigma_z] = sea["sigmaZM"]
s = sigma_z / cell_m
speed = np.sqrt(3.986004418e14 / (6371e3 + h))
phase_per_mps = 4 * np.pi / (C / (1e9 * instrument["carrierGHz"]) * instrument["pulseRateHz"])
heave = phase_per_mps * sea.get("verticalSpeedMps", max(0.44 * np.sqrt(4 * sigma_z), 0.1))
N = instrument["pulses"]
M = instrument.get("pulsesPerBurst", N)
B = instrument.get("pulsesPerBurst", min(N, 64))
lags = np.arange(int(6.5 / heave) + 2)
snrs = [10 ** (db / 10) / 2 * np.pi * h * 2 * cell_m / eta for db in scenario["q0Db"]]

# The pulse is tabulated to both sides, and is zero beyond the table.
half = np.array(table["values"])
grid = table["step"] * np.arange(1 - len(half), len(half))
spline = interpolate.make_interp_spline(grid, np.r_[half[:0:-1], half], k=3 if table["kinked"] else 7)


def rho(t, derivative=0):
    return np.nan_to_num(spline(t.ravel(), derivative, extrapolate=False)).reshape(t.shape)


def flat_sea(u, m, q=sin_squared):
    x = x_per_cell * u
    square = (phase_per_mps * speed * m) ** 2 * x - four_over_gamma**2 * x * 4 * q * (1 - q)
    root = np.sqrt(np.abs(square))
    bessel = special.j0(root)
    bessel[square < 0] = special.i0(root[square < 0])
    return np.exp(-four_over_gamma * (q + x * (1 - 2 * q)) - (heave * m) ** 2 / 2) * bessel


def gauss_nodes(start, end, width_at):
    cuts = [start]
    while cuts[-1] < end:
        cuts.append(cuts[-1] + width_at(cuts[-1]))
    points, weights = np.polynomial.legendre.leggauss(10)
    widths = np.diff(cuts)[:, None]
    return (np.array(cuts[:-1])[:, None] + widths * (points + 1) / 2).ravel(), (widths * weights / 2).ravel()


n, oversampling, K = sampling["samples"], sampling["oversampling"], sampling["delayOffsets"]
gates = (np.arange(n) - sampling["leadingEdgeSample"]) / oversampling
decay = four_over_gamma * x_per_cell
end = min((4.2 + np.sqrt(four_over_gamma * sin_squared)) ** 2 / decay, gates[-1] + grid[-1] + 8 * s)
blur = heave / (phase_per_mps * speed * np.sqrt(x_per_cell))
doppler_width = lambda u: min(5 * blur * (np.sqrt(max(u, 0)) + blur), 3 / decay)
pulse_width = 1 / 12 if table["kinked"] else 0.8 / table["detail"]
if s == 0:
    u, du = v, dv = gauss_nodes(0, end, lambda u: min(doppler_width(u), pulse_width))
    waves = [sparse.diags(du)]
else:
    v, dv = gauss_nodes(0, end, lambda u: min(doppler_width(u), 3 * s))
    edge_width = lambda u: 2 * s if u < 8 * s else max(2 * s, doppler_width(u - 8 * s))
    u, du = gauss_nodes(-8 * s, end + 8 * s, lambda u: min(edge_width(u), pulse_width))
    first, last = np.searchsorted(v, u - 8 * s), np.searchsorted(v, u + 8 * s)
    rows = np.repeat(np.arange(len(u)), last - first)
    columns = np.concatenate([np.arange(a, b) for a, b in zip(first, last)])
    z = (u[rows] - v[columns]) / s
    density = du[rows] * dv[columns] * np.exp(-z * z / 2) / (s * np.sqrt(2 * np.pi))
    factors = [1, z / s, (z * z - 1) / (2 * s * s)]
    waves = [sparse.csr_matrix((density * f, (rows, columns)), (len(u), len(v))) for f in factors]


def seen(times, turn=None):
    tables = [rho(times[:, None] - u, order) for order in range(1 if s else 3)]
    return tables if turn is None else [turn @ one for one in tables]


def covariances(pulse, w, terms=3):
    """A for the flat-sea response w, and its derivatives by the delay and by s². A calm sea's fall on the pulse."""
    weights = [matrix @ w for matrix in waves[:terms]]
    lit = np.abs(weights[0]) > 1e-14 * np.abs(weights[0]).max()
    pulse = [one[:, lit] for one in pulse]
    if s or terms == 1:
        return [(pulse[0] * weight[lit]) @ pulse[0].T for weight in weights]
    part = lambda a, b: (pulse[a] * weights[0][lit]) @ pulse[b].T
    slope, bend = part(1, 0), part(2, 0)
    return [part(0, 0), -slope - slope.T, (bend + bend.T) / 2 + part(1, 1)]


def over_lags(factors):
    """Σ factor·w_m over both signs of m, for each row of factors."""
    doubled = factors * np.where(lags > 0, 2, 1)
    return np.hstack([doubled @ flat_sea(some, lags[:, None]) for some in np.array_split(v, len(v) // 500 + 1)])


def triangle(length):
    return np.maximum(1 - lags / length, 0)


def fit_row(jacobian, weights):
    scaled = np.sqrt(weights)[:, None] * np.array(jacobian).T
    norms = np.linalg.norm(scaled, axis=0)
    return np.linalg.pinv(scaled / norms)[0] / norms[0] * np.sqrt(weights)


def scaled_inverse(matrix):
    scales = np.outer(*2 * [np.diag(matrix) ** -0.5])
    return np.linalg.inv(matrix * scales) * scales


noise = np.array(table["noise"])[np.abs(np.subtract.outer(range(n), range(n)))] + 1e-6 * np.eye(n)
whitener = np.linalg.inv(np.linalg.cholesky(noise))
unknowns = [{"sigma0": 0, "delay": 1, "swh": 2}[name] for name in scenario["unknowns"]]
channels = max(16, int(4 / heave))
by_channel = over_lags(np.cos(np.outer(np.pi * (np.arange(channels) + 0.5) / channels, lags)))
by_channel[by_channel < 1e-8 * flat_sea(v, 0)] = 0
beams = (np.arange(B) + 0.5) / B - 0.5
by_beam = over_lags(triangle(B) * np.cos(2 * np.pi * np.outer(beams, lags)))


def bounds(times):
    pulse = seen(times, whitener)
    fisher = np.zeros((len(snrs), len(unknowns), len(unknowns)))
    for w in by_channel:
        terms = covariances(pulse, w)
        for level, k in enumerate(snrs):
            solved = np.linalg.solve(k * terms[0] + np.eye(n), k * np.array([terms[a] for a in unknowns]))
            fisher[level] += np.einsum("aij,bji->ab", solved, solved) * N / channels
    return [np.sqrt(np.diag(scaled_inverse(one))) for one in fisher]


def lag_covariances(pulse):
    factors = (triangle(M) * np.where(lags > 0, 2, 1))[:M]
    return [(factor, covariances(pulse, flat_sea(v, m), 1)[0]) for m, factor in enumerate(factors)]


def pulse_by_pulse(times):
    pulse = seen(times, whitener)
    terms, by_lag = covariances(pulse, flat_sea(v, 0)), lag_covariances(pulse)
    for k in snrs:
        inverse = np.linalg.inv(k * terms[0] + np.eye(n))
        forms = np.array([inverse @ (k * terms[a]) @ inverse for a in unknowns])
        single = scaled_inverse(np.einsum("aij,bji->ab", forms, np.array([k * terms[a] for a in unknowns])))
        products = [(f, forms @ (k * A + (m == 0) * np.eye(n))) for m, (f, A) in enumerate(by_lag)]
        middle = sum(f * np.einsum("aij,bji->ab", one, one) for f, one in products)
        yield np.sqrt(np.diag(single @ middle @ single) / N)


def pulse_limited(times):
    pulse = seen(times)
    power, *slopes = map(np.diag, covariances(pulse, flat_sea(v, 0)))
    step = 1e-4 / four_over_gamma
    tilt = np.diag(covariances(pulse, flat_sea(v, 0, sin_squared + step) - flat_sea(v, 0, sin_squared - step), 1)[0])
    by_lag = lag_covariances(pulse)
    for k in snrs:
        speckle = sum(f * (k * A + (m == 0) * noise) ** 2 for m, (f, A) in enumerate(by_lag)) / N
        rows = [
            fit_row([*slopes, power], np.ones(n)),
            fit_row([*slopes, power, tilt], np.ones(n)),
            fit_row([*slopes, power], (k * power + np.diag(noise)) ** -2),
        ]
        yield [np.sqrt(row @ speckle @ row) / k for row in rows]


def delay_doppler(times):
    sums, speckles = np.zeros((3, n)), np.zeros((len(snrs), n, n))
    for f, w in zip(beams, by_beam):
        late = times + (2 * np.pi * f / (phase_per_mps * speed)) ** 2 / x_per_cell
        kept = np.sum(late <= times[-1])
        if kept == 0:
            continue
        terms = covariances(seen(late[:kept]), w)
        sums[:, :kept] += [np.diag(term) for term in terms]
        speckles[:, :kept, :kept] += [(k * terms[0] + noise[:kept, :kept]) ** 2 * B / N for k in snrs]
    row = fit_row([sums[1], sums[2], sums[0]], np.ones(n))
    return [[np.sqrt(row @ speckle @ row) / k] for speckle, k in zip(speckles, snrs)]


def mean_over_delays(compute):
    return np.mean([list(compute(gates - (k + 0.5) / (K * oversampling))) for k in range(K)], axis=0)


def in_units(stds):
    by_name = dict(zip(scenario["unknowns"], stds))
    row = {"rangeStdCm": 100 * cell_m * by_name["delay"]}
    if "swh" in by_name and s:
        row["swhStdCm"] = 200 * cell_m * by_name["swh"] / s
    if "sigma0" in by_name:
        row["sigma0StdDb"] = 10 / np.log(10) * by_name["sigma0"]
    return row


noises = [mean_over_delays(pulse_limited)]
if "sar3" in scenario["retrackers"]:
    noises.append(mean_over_delays(delay_doppler))
results = zip(scenario["q0Db"], mean_over_delays(bounds), mean_over_delays(pulse_by_pulse), np.hstack(noises))
rows = [
    {
        "q0Db": db,
        **in_units(bound),
        "retrackerRangeStdCm": dict(zip(scenario["retrackers"], 100 * cell_m * noise_stds)),
        "ml": in_units(ml),
    }
    for db, bound, ml, noise_stds in results
]
print(json.dumps(rows))
