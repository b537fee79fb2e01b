#!/bin/sh
# Six beds whose solids react, each with the one command that answers its question.
set -eu
cd "$(dirname "$0")/solids"

ask() {
    echo "$1"
    shift
    fbr "$@" --format csv
}

ask "The fuel of a lime calciner" calciner.ini --solve flow --target duty=0 --get 'feed_CH4[kg/h]'
ask "The cooling of a zinc roaster" zinc-roaster.ini --get 'duty[MW]'
ask "A regenerator" regenerator.ini --solve T --target heat_surplus=0 --within 850..1150 --get T,w_C
ask "The gas from wood" gasifier.ini --get y_dry_H2,y_dry_CO,y_dry_CO2,y_dry_CH4,w_C
ask "A polyethylene bed" polyethylene.ini --get 'discharge[t/h],duty[MW],residence_time[h]'
ask "A sand dryer" dryer.ini --solve T --target duty=0 --get 'T[C]'
