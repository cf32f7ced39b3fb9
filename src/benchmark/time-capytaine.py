"""Prints the seconds that Capytaine takes for a frequency: six modes and one heading, on one thread.

Usage: python3 time-capytaine.py MESH.gdf DEPTH PERIOD...

DEPTH is in metres, or Infinity. The first period warms up, and the median of the others is printed. Capytaine gets the
mesh's planes of symmetry and its lid, and solves the potential form of the equations, as Upwell does.
"""

import os
import statistics
import sys
import time

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import capytaine  # noqa: E402 (the thread counts are read on import)


def seconds(solver, body, depth, period):
    sea = {"body": body, "period": period, "water_depth": depth}
    problems = [capytaine.RadiationProblem(radiating_dof=mode, **sea) for mode in body.dofs]
    problems.append(capytaine.DiffractionProblem(wave_direction=0.5, **sea))
    start = time.perf_counter()
    for problem in problems:
        solver.solve(problem, keep_details=False)
    return time.perf_counter() - start


def main(path, depth, *periods):
    capytaine.set_logging("ERROR")
    hull, lid = capytaine.load_mesh(path, file_format="gdf").extract_lid()
    body = capytaine.FloatingBody(hull, capytaine.rigid_body_dofs(), lid_mesh=lid if lid.nb_faces else None)
    solver = capytaine.BEMSolver(method="direct")
    times = [seconds(solver, body, float(depth), float(period)) for period in periods]
    print(f"{statistics.median(times[1:]):.3f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
