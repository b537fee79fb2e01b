#!/bin/sh
# Fixes the hardware of the example plant, and runs that vessel at other flows.
set -eu
cd "$(dirname "$0")"
built=$(mktemp)
trap 'rm -f "$built"' EXIT

fbr plant.ini --format built >"$built"

echo "The least and greatest flow before a new warning, in Nm3/h:"
fbr "$built" --get 'flow_min[Nm3/h],flow_max[Nm3/h]'

fbr "$built" --flow 15000..30000Nm3/h@7 --get 'flow[Nm3/h],conversion,drop_ratio,cooling_margin' --format text
