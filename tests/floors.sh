#!/bin/sh
# Usage: floors.sh SOURCE_DIRECTORY
# Fails on an include that runs upwards, on files that include each other in a circle, and on a crowded folder.
set -eu
cd "$1"
floors="numeric fbr core/common core/properties core/bed core/solids core/network core/models core/reactor core/vessel core/contactors
base units tables size_tables drawing kinetics case commands commands/reactor commands/vessel study report report/plots run main"

includes() {
    grep -r '^#include "' src include | sed -E 's#^(src|include)/##; s/\.[ch]:#include "/ /; s/\.h"$//'
}

includes | FLOORS=$floors awk '
    function floor(name) {
        sub(/\/[^\/]*$/, "", name)
        if (!(name in level)) { print name " is not one of the floors"; failed = 1 }
        return level[name]
    }
    BEGIN { count = split(ENVIRON["FLOORS"], names); for (i = 1; i <= count; i++) level[names[i]] = i }
    floor($1) < floor($2) || ($1 ~ /^fbr\// && $2 !~ /^fbr\//) { print $1 " includes " $2 ", which it may not"; failed = 1 }
    END { exit failed }'

includes | tsort >/dev/null

find src -name '*.c' | sed 's#/[^/]*$##' | sort | uniq -c |
    awk '$1 > 25 { print $2 " has " $1 " source files; split it"; failed = 1 } END { exit failed }'
