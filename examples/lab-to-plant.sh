#!/bin/sh
# Fits two constants of a rate law to runs in a fixed bed, and designs a fluidized plant with them.
set -eu
cd "$(dirname "$0")/kinetics"
fitted=$(mktemp)
trap 'rm -f "$fitted"' EXIT

fbr --kinetics methanation.kin --model plug --gas CO2:0.2+H2:0.8 --flow 100sccm \
    --batch lab-runs.csv --fit kin_k_ref,kin_E --to conversion --format case >"$fitted"

fbr "$fitted" methanator.ini --model transfer-units --brief
