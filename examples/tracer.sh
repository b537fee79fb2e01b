#!/bin/sh
# Tracer at the bottom of a counterflow bed, and the dispersion coefficient that describes it best.
set -eu
layer="--height 1 --layer-from 0.8 --layer-to 1"

# shellcheck disable=SC2086 # $layer is several words
fbr tracer $layer --model counterflow --u0 0.1 --umf 0.015 --eps-mf 0.5 --db 6cm --z 0,0.1,0.2 --time 20:20:200 |
    fbr tracer $layer --batch - --fit Dsv --to concentration --get Dsv
