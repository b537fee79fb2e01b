#!/bin/sh
# What smaller packing costs in pressure and power.
set -eu

fbr packed --gas air --T 20C --flow 2500Nm3/h --dt 1m --height 2m --eps 0.42 --dp 2,4,8mm --compressible \
    --blower-efficiency 70% --get 'pressure_drop[kPa],power[kW],law' --format text
