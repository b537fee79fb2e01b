#!/bin/sh
# How often a bed of sand turns over while the solids stay in it.
set -eu

fbr mixing --u0 0.3,0.4,0.5 --umf 0.17 --eps-mf 0.42 --db 15cm --dt 1m --height-mf 0.8 --rho-s 2600 \
    --feed-rate 2t/h --get D_sh,turnover_time,turnover_ratio --format text
