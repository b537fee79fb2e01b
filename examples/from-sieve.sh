#!/bin/sh
# From a sieve analysis, a gas and a vessel to the weight of catalyst.
set -eu
cd "$(dirname "$0")"

fbr --sieve catalyst.csv --rho-s 2000 --gas air --reactant CH4 --T 500C --P 2bar \
    --flow 500Nm3/h --dt 1m --growth mori-wen --k 2 --conversion 40%
