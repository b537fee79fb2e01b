#!/bin/sh
# From a fresh catalyst's sizes to the bed that they become, and then to the vessel for that bed.
set -eu
cd "$(dirname "$0")"

# The design for the fresh catalyst gives the weight, and the cyclones' cut size.
weight=$(fbr plant.ini --get weight)
cut=$(fbr plant.ini --get d_cut)

balance() {
    fbr balance plant.ini --weight "$weight" --d-cut "$cut" --cyclone-stages 2 --discharge 20kg/h \
        --attrition 0.5%/day "$@"
}

echo "The make-up, and the least and greatest loss by four correlations, in kg/h:"
balance --get 'feed_rate[kg/h],solids_lost_low[kg/h],solids_lost_high[kg/h]'

echo "The vessel for the fresh catalyst, and for the steady bed:"
columns='d_p[um],weight[t],vessel_height,carryover'
fbr plant.ini --get "$columns" --format csv
fbr plant.ini --sizes "$(balance --get bed_sizes)" --get "$columns" --format csv --no-header
