#!/bin/sh
# A circulating bed: how the flux of solids sets its inventory and conversion, and its profile at one flux.
set -eu

riser() {
    fbr riser --vessel-height 12 --dt 0.5 --u0 4 --rho-s 1400 --f-dense 0.15 --k 4 "$@"
}

riser --solids-flux 70,100,200,400 --get height_dense,weight,conversion,conversion_plug
riser --solids-flux 100 --profile 49 --plot -
