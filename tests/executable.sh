#!/bin/sh
# Usage: executable.sh FBR TEST   What only a real process can show.
# shellcheck disable=SC2086 # $bed is several words
set -eu
fbr=$1
bed="--u0 0.3 --umf 0.03 --eps-mf 0.5 --diffusivity 2e-5 --fb 0.001 --rho-s 2000 --dt 2 --k 0.8 --weight 7t"

expect() {
    [ "$1" = "$2" ] || { echo "got '$1', not '$2'"; exit 1; }
}

status_of() {
    "$@" >out 2>err && echo 0 || echo $?
}

exit_statuses() {
    expect "$(status_of "$fbr" $bed --db 0.32) $(status_of "$fbr" --case absent) $(status_of "$fbr")" "0 1 2"
    expect "$(status_of "$fbr" $bed --db 2 --strict) $(status_of "$fbr" $bed --db 1e-4) $(cat out)" "4 3 "
}

full_disk() {
    for sizes in 0.32 0.1..0.4@100000; do
        expect "$("$fbr" $bed --db $sizes 2>&1 >/dev/full || echo "status $?")" \
            "fbr: error: cannot write the output: No space left on device
status 1"
    done
    echo old >plot.svg
    expect "$(trap '' XFSZ; ulimit -f 1; "$fbr" $bed --db 0.1,0.2 --plot plot.svg >/dev/null 2>&1 || echo $?)" 1
    expect "$(cat plot.svg*)" old
}

plot_through_a_link() {
    rm -f real.svg link.svg
    ln -s real.svg link.svg
    "$fbr" $bed --db 0.1,0.2 --plot link.svg >/dev/null
    expect "$(readlink link.svg) $(tail -n 1 real.svg)" "real.svg </svg>"
}

closed_pipe() {
    for action in - ''; do
        # shellcheck disable=SC2064 # the action is chosen now
        (trap "$action" PIPE; "$fbr" $bed --db 0.1..0.4@1000000000 2>err | head -n 1 >out)
        expect "$(cat out err)" "d_b,conversion,height,weight,status"
    done
}

# The second row is sent only once the first has been answered.
# script gives the command a terminal.
brief_in_a_terminal() {
    expect "$(script -qec "'$fbr' $bed --db 0.2" /dev/null </dev/null | grep -c -e K_bc -e --full)" 1
    expect "$(script -qec "'$fbr' $bed --db 0.2 --full" /dev/null </dev/null | grep -c ' K_bc ')" 1
    expect "$("$fbr" $bed --db 0.2 | grep -c ' K_bc ')" 1
}
answers_in_a_pipe() {
    rm -f rows answers
    mkfifo rows answers
    "$fbr" $bed --batch - --get u_f <rows >answers &
    exec 3>rows 4<answers
    printf 'db\n0.2\n' >&3
    read -r header <&4
    read -r first <&4
    echo 0.3 >&3
    read -r second <&4
    exec 3>&-
    wait
    expect "$header $first $second" "d_b,u_f,status 0.2,0.06,ok 0.3,0.06,ok"
}

decimal_comma_locale() {
    plain=$(LC_ALL=C "$fbr" $bed --db 0.25..0.5@3)
    # Debian's `locales` has the source; without it the names below are still no cause for a change.
    if localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 2>/dev/null; then
        export LOCPATH="$PWD"
        expect "$(LC_ALL=de_DE.UTF-8 env printf %.1f 1)" "1,0"
    fi
    expect "$(LC_ALL=de_DE.UTF-8 "$fbr" $bed --db 0.25..0.5@3)" "$plain"
}

# The limit is on address space, which is stricter than one on memory in use.
constant_memory() {
    rows=$(awk 'BEGIN { print "run,db"; for (i = 0; i < 1000000; i++) print "r" i "," 0.1 + i / 4e6 }' |
        (ulimit -v 10000; "$fbr" $bed --batch - 2>/dev/null) | grep -c ',ok$')
    expect "$rows" 1000000
    expect "$( (ulimit -v 10000; "$fbr" $bed --db 0.1..0.4@10000000) | grep -c ',ok$')" 10000000
}

"$2"
