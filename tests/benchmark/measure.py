"""Usage: measure.py FBR DYNAMIC_FBR EMPTY   Times fbr beside its alternatives, in the working directory."""
import itertools
import os
import random
import statistics
import subprocess
import sys
import time
from pathlib import Path

FBR, DYNAMIC_FBR, EMPTY = sys.argv[1:]
HERE = Path(__file__).resolve().parent
BED = "--u0 0.3 --umf 0.03 --eps-mf 0.5 --diffusivity 2e-5 --fb 0.001 --rho-s 2000 --dt 2 --k 0.8 --db 0.32 "
SIZING = [FBR, *(BED + "--conversion 0.9 --get height,weight").split()]


def seconds(command, output):
    with open(output, "wb") as file:
        streams = [(os.POSIX_SPAWN_DUP2, file.fileno(), 1), (os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0)]
        start = time.perf_counter()
        _, status = os.waitpid(os.posix_spawn(command[0], command, os.environ, file_actions=streams), 0)
        elapsed = time.perf_counter() - start
    assert status == 0, command
    return elapsed


def medians(commands, rounds, outputs=None):
    """The commands take turns, so that a change in the machine's load falls on all of them."""
    pairs = list(zip(commands, outputs or itertools.repeat(os.devnull)))
    return [statistics.median(times) for times in zip(*([seconds(*pair) for pair in pairs] for _ in range(rounds)))]


def megabytes(command):
    run = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return int(run.stderr.split()[-1]) / 1000


def assert_same_numbers(own, other):
    with open(own) as first, open(other) as second:
        for a, b in itertools.zip_longest(first, second):
            assert a.rsplit(",", 1)[0] == b.strip(), (a, b)


def write_table(name, rows):
    draw = random.Random(1).uniform
    lines = [f"{draw(0.15, 0.5):.4f},{draw(0.1, 0.5):.4f},{draw(0.1, 5):.4f}\n" for _ in range(1000000)]
    with open(name, "w") as file:
        file.write("u_0,d_b,k\n")
        for _ in range(rows // len(lines)):
            file.writelines(lines)


def start_up():
    report = [FBR, *(BED + "--conversion 0.9").split()]
    empty, get, text, dynamic = medians([[EMPTY], SIZING, report, [DYNAMIC_FBR, *SIZING[1:]]], 1000)
    print(f"one call: empty program {empty * 1e3:.2f} ms; --get {get / empty:.2f} times that, "
          f"the report {text / empty:.2f}, linked dynamically {dynamic / empty:.2f}")


def sweep():
    commands = [[*SIZING, "--db", "0.05..0.5@1000000"], [sys.executable, f"{HERE}/numpy_sweep.py", "numpy.csv"]]
    own, other = medians(commands, 5, ["fbr.csv", os.devnull])
    assert_same_numbers("fbr.csv", "numpy.csv")
    print(f"million-row sweep: fbr {own:.3f} s, NumPy {other:.2f} s; {other / own:.1f} times as fast")


def other_jobs():
    sized = BED + "--conversion 0.9 "
    jobs = {
        "minimum_velocity": sized + "--db 0.2 --umf 0.01..0.05@1000000 --get K_o,weight",
        "temperature": "--u0 0.3 --fb 0.001 --rho-s 2000 --dt 2 --k 0.8 --conversion 0.9 --db 0.2 --dp 150um --gas air "
                       "--reactant CH4 --T 600..900@1000000 --get height,weight",
        "json": sized + "--db 0.05..0.5@500000 --get height --format json",
        "targets": BED + "--weight 7t --solve db --target conversion=0.3..0.9@20000 --get db",
        "draws": BED + "--weight 7t --k 0.8+-20% --samples 20000 --solve db --target conversion=0.6 --get db_p05",
        "growth": BED.replace("--db 0.32", "--growth mori-wen") + "--conversion 0.1..0.6@50000 --get height"}
    for name, flags in jobs.items():
        own, other = medians([[FBR, *flags.split()], [sys.executable, f"{HERE}/rivals.py", name]], 5)
        print(f"{name}: fbr {own:.3f} s, Python {other:.2f} s; {other / own:.1f} times as fast")


def hard_questions():
    bed = f"{HERE}/../../examples/bed.ini --order 0.5 --ca0 1 "
    questions = {
        "solve, backmix with growth": bed + "--model backmix --conversion 0.9 --growth mori-wen --solve k --target weight=4t",
        "sensitivity, backmix near dryness": "--model backmix --umf 0.00909 --eps-mf 0.5 --D 3e-5 --k 0.689 --order 0.3 "
                                             "--ca0 1 --u0 0.0306 --db 0.178 --conversion 0.9999 --sensitivity",
        "10,000 solves, axial": bed + "--growth werther --axial --weight 4t --solve k --target conversion=0.8 --u0 0.25+-10%",
        "optimum of a design, three inputs": f"{HERE}/../../examples/plant.ini --u0 0.2..0.9 --P 1.2..6bar --T 350..450C "
                                             "--minimize power --subject-to d_shell<=5m"}
    growing = "--u0 0.3 --umf 0.03 --eps-mf 0.5 --dt 1 --D 4e-5 --rho-s 2000 --growth mori-wen "
    kinetics = f"{HERE}/../../examples/kinetics"
    steam = f"--kinetics {kinetics}/reforming.kin --gas CH4:0.24+H2O:0.72+H2:0.04 --P 10bar --T 1000 {growing}"
    methanation = f"--kinetics {kinetics}/methanation.kin --gas H2:0.8+CO2:0.2 --weight 600 {growing}"
    with open("pilot.csv", "wb") as file:
        subprocess.run([FBR, *f"{methanation} --kin-k-ref 2.5e-4 --T 540..590@6 --P 3.0,6bar --get conversion".split()],
                       stdout=file, stderr=subprocess.DEVNULL, check=True)
    questions |= {
        "40 reformers at 1000 K": steam + "--weight 1..2t@40 --get conversion",
        "1,000 draws of a plant's k": f"{kinetics}/methanator.ini --model kl --kin-k-ref 3.46e-4+-20% --samples 1000 --get weight",
        "the best reformer": steam + "--weight 1t --u0 0.1..0.6 --T 900..1100 --maximize flow_H2 --get flow_H2",
        "a fit to 12 pilot runs": methanation + "--batch pilot.csv --fit kin_k_ref,kin_E --to conversion"}
    for name, flags in questions.items():
        print(f"{name}: {seconds([FBR, *flags.split()], os.devnull):.2f} s")


def batch():
    write_table("million.csv", 1000000)
    write_table("ten-million.csv", 10000000)
    commands = [[*SIZING, "--batch", "million.csv"], [sys.executable, f"{HERE}/pandas_batch.py", "million.csv", "pandas.csv"]]
    own, other = medians(commands, 3, ["fbr.csv", os.devnull])
    assert_same_numbers("fbr.csv", "pandas.csv")
    print(f"million-row batch: fbr {own:.2f} s, pandas {other:.2f} s; {other / own:.1f} times as fast")
    longer = [*SIZING, "--batch", "ten-million.csv"]
    os.sync()  # so that writing the tables out does not slow the first rounds
    few, many = medians([commands[0], longer], 5)
    print(f"ten times the rows: {many / few:.1f} times as long")
    print(f"memory at ten million rows: batch {megabytes(longer):.1f} MB, "
          f"sweep {megabytes([*SIZING, '--db', '0.05..0.5@10000000']):.1f} MB")
    os.remove("ten-million.csv")


def slowest_case(name, rows, variants, unit="us"):
    """Each variant is a sweep of `rows` cases, so its time over that is the mean for a case."""
    times = medians([[FBR, *flags.replace("@N", f"@{rows}").split()] for flags in variants], 3)
    print(f"{name}: at most {max(times) / rows * dict(us=1e6, ns=1e9)[unit]:.0f} {unit} a case")


def numerical_models():
    sizes = ["--height 1..20@N", "--conversion 0.3..0.99@N"]
    orders = [f"{BED} --ca0 1 --order {n} {size}" for n in (0, 0.01, 0.1, 0.5, 0.9, 1.5, 2, 4) for size in sizes]
    for model in ("kl", "transfer-units"):
        slowest_case(f"{model}, first order", 200000, [f"{BED} --model {model} {size}" for size in sizes], "ns")
    slowest_case("any order", 2000, orders)
    slowest_case("back-mixing, first order", 20000, [f"{BED} --model backmix {size}" for size in sizes])
    slowest_case("back-mixing, any order", 20, [f"{flags} --model backmix" for flags in orders])
    slowest_case("solids, one size", 2000,
                 [f"solids --tau-film 1 --tau-ash 9 --tau-reaction 4 --stages {stages} {given}"
                  for stages in (1, 3, 20) for given in ("--residence-time 0.1..1000@Nlog", "--conversion 0.1..0.999@N")])
    plant = f"{HERE}/../../examples/plant.ini --u0 0.2..0.5@N"
    slowest_case("design", 20000, [plant, f"{plant} --d-or 5mm", f"{plant} --weight 60t"])
    roaster = f"{HERE}/../../examples/roaster.ini --feed-rate 0.01..100@Nlog"
    twenty = "+".join(f"{20 * 1.2**i:.0f}um:0.05" for i in range(20))
    slowest_case("roaster, one size", 2000, [f"{roaster} --dp 150um"])
    slowest_case("roaster, twenty sizes", 200, [f"{roaster} --sizes {twenty}"])
    slowest_case("counterflow tracer", 200,
                 ["tracer --model counterflow --H 1 --layer-from 0.8 --layer-to 1 --u0 0.1 --umf 0.015 --eps-mf 0.5 "
                  "--db 0.06 --z 0.5 --time 0.1..1000@Nlog"])


def networks_and_solids():
    reforming = (f"--kinetics {HERE}/../../examples/kinetics/reforming.kin --gas CH4:0.24+H2O:0.72+H2:0.04 --P 5bar --u0 0.3 "
                 "--umf 0.03 --eps-mf 0.5 --dt 0.5 --D 4e-5 --rho-s 2000 --db 0.1 --height 0.8 --T 800..950@N --get conversion")
    slowest_case("steam reforming in the bed", 400, [reforming])
    slowest_case("design with a kinetics file", 40, [f"{HERE}/../../examples/kinetics/methanator.ini --u0 0.2..0.4@N"])
    twenty = "+".join(f"{20 * 1.15**i:.0f}um:0.05" for i in range(20))
    fed = (f"balance --sizes {twenty} --rho-s 1500 --gas air --T 300 --dt 2 --d-cut 5um --cyclone-stages 2 --attrition 0.02/day "
           "--u0 0.3..0.5@N --get all ")
    slowest_case("balance, twenty sizes, with its range", 200,
                 [fed + given for given in ("--weight 5t --discharge 2kg/h", "--weight 5t --feed-rate 50kg/h",
                                            "--feed-rate 50kg/h --discharge 2kg/h")])


for measurement in (start_up, sweep, other_jobs, batch, numerical_models, networks_and_solids, hard_questions):
    measurement()
