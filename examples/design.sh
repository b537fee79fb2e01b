#!/bin/sh
# Questions that run backwards.
set -eu
cd "$(dirname "$0")"

echo "A table of cases:"
fbr --case bed.ini --batch runs.csv --format text

echo "The bubble size, in cm, that gives 80% over 4 t:"
fbr --case bed.ini --weight 4t --solve db --target conversion=80% --get 'db[cm]'

echo "The bubble size that explains the pilot runs, and its standard error:"
fbr --case bed.ini --batch pilot.csv --fit db --to conversion --get 'db[cm],db_stderr[cm]'

echo "The conversion and its 5th, 50th and 95th percentiles, if the bubble size is 30% uncertain:"
fbr --case bed.ini --weight 4t --db 20cm+-30% --get conversion

fbr --case bed.ini --weight 4t --sensitivity --get conversion

# The most gas that this vessel can treat with a bed of at most 4 m.
fbr bed.ini --conversion 80% --db 15..50cm --u0 0.1..0.6 --maximize flow --subject-to 'height<=4m' --get u0,flow
