#!/bin/sh
# A -> R -> S: large bubbles cost yield as well as catalyst, since R is trapped beside the solids.
set -eu
cd "$(dirname "$0")"

fbr --case bed.ini --k2 0.1 --conversion 80% --db 5,10,20,40cm \
    --get weight,selectivity,yield_best,height_best --format text
