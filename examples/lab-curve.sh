#!/bin/sh
# u_mf from a measured curve of pressure drop against flow; then the curve that the correlations predict.
set -eu
cd "$(dirname "$0")"

fbr bed --dt 8cm --batch lab-curve.csv --fit umf,bed_drop --to pressure_drop --plot -
fbr bed --dt 8cm --dp 240um --rho-s 2600 --gas air --T 20C --weight 630g --flow 0..28L/min@29 \
    --get 'pressure_drop[mmH2O]' --plot -
