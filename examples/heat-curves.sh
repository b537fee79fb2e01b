#!/bin/sh
# The heat that a bed makes and the heat that leaves it, against its temperature; and where the two meet.
set -eu
cd "$(dirname "$0")"

fbr exothermic.ini --T 150..700C@56 --get 'heat_made[kW],heat_removed[kW]' --plot -
fbr exothermic.ini --solve T --target heat_surplus=0 --within 400..700C --get 'T[C],conversion'
