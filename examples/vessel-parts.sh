#!/bin/sh
# The parts of a design, one at a time: each reads the plant's file, and takes the linked values as flags.
set -eu
cd "$(dirname "$0")"

value() {
    fbr plant.ini --digits 10 --get "$1"
}

fbr distributor --case plant.ini --bed-drop "$(value bed_drop)" --pitch 10cm --get 'd_or[mm],u_or'
fbr entrainment --case plant.ini --get carryover_low,carryover_high
fbr cyclone --case plant.ini --dust "$(value dust)" --solids-in "$(value carryover)" --cyclones 3 \
    --cyclone-stages 1,2,3 --get 'solids_lost[kg/h],cyclone_drop[kPa]'
fbr tubes --case plant.ini --duty "$(value duty)" --tube-length "$(value height)" --get h_bed,tube_count
