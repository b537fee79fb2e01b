#!/bin/sh
# From a bench run to the plant: find tau, then the hold-up and vessel for 99% conversion.
set -eu

tau=$(fbr solids --control reaction --weight 1kg --feed-rate 100g/min --conversion 65% --get tau)
fbr solids --control reaction --tau "$tau" --feed-rate 4t/h --conversion 99% --rho-s 2500 --eps-m 0.4 \
    --stages 1,2,4 --get 'weight[t],d_t,height_settled' --format text
