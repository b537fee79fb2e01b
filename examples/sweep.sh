#!/bin/sh
# The bed that each conversion needs: first in one call, then one call at a time for use in a script.
set -eu
cd "$(dirname "$0")"

fbr --case bed.ini --conversion 50:10:90% --format text

for target in 0.95 0.99; do
    tonnes=$(fbr --case bed.ini --conversion "$target" --get 'weight[t]' --digits 3 --strict)
    echo "$target needs $tonnes t"
done
