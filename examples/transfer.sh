#!/bin/sh
# The bed's coefficients lie far below a lone particle's, and further as the bubbles grow.
set -eu

fbr transfer --u0 0.3 --db 0.5,2,8cm --dp 280um --rho-s 1500 --gas air --T 20C --reactant H2O \
    --conductivity 0.026 --cp-g 1005 --get Sh_single,Sh_bed,Nu_bed,h_transfer --format text
