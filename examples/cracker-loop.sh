#!/bin/sh
# A riser and its regenerator: the coke and the catalyst's temperature go round until they settle.
set -eu
cd "$(dirname "$0")"
hot=960
carbon=0.001

echo "round,t_exit,coke,t_regenerator,carbon_left"
for round in $(seq 60); do
    before=$hot
    spent=$(fbr cracker/riser.ini --t-solids "$hot" --w0-COKE "$carbon" --get t_exit,w_COKE)
    cool=${spent% *}
    coke=${spent#* }
    burnt=$(fbr solids/regenerator.ini --t-solids "$cool" --w0-C "$coke" --flow 20kg/s \
        --solve T --target heat_surplus=0 --within 880..1200 --get T,w_C)
    hot=${burnt% *}
    carbon=${burnt#* }
    echo "$round,$cool,$coke,$hot,$carbon"
    if awk "BEGIN { exit ($hot - $before)^2 > 0.05^2 }"; then
        exit 0
    fi
done
echo "The loop did not settle." >&2
exit 1
