#!/bin/sh
# How much catalyst the bubble correlations ask for, and how much of their spread a known bubble size takes away.
set -eu
cd "$(dirname "$0")"
columns='weight[t],weight_low[t],weight_high[t]'

echo "With nothing known of the bubbles:"
fbr plant.ini --conversion 60%,70%,80% --get "$columns" --format text

echo "With baffles that hold them to 8 cm:"
fbr plant.ini --conversion 60%,70%,80% --db-max 8cm --get "$columns" --format text
