#!/bin/sh
# Fits the transfer unit to pilot runs in a 10 cm column, and carries it to a vessel of 6 m, without tubes and with them.
set -eu
cd "$(dirname "$0")"

factor=$(fbr fine-catalyst.ini --dt 10cm --batch fine-pilot.csv --fit htu_factor --to conversion --get htu_factor)
fbr fine-catalyst.ini --htu-factor "$factor" --dt 6 --u0 0.5 --conversion 90% --dte 6.0,1,0.3 \
    --get 'htu,weight[t],weight_low[t],weight_high[t]' --format text
