#!/bin/sh
# Air from a 2 mm orifice, rising through a metre of water.
set -eu

fbr column --rho-l 998 --mu-l 1cP --sigma 72mN/m --gas air --T 20C --d-orifice 2mm \
    --orifice-flow 0.1,1,10cm3/s --height 1m --get 'd_b[mm],u_rise,shape,residence_time' --format text
