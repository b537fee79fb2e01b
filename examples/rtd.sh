#!/bin/sh
# The number of stages that behaves most like a Peclet number of 8.
set -eu

fbr rtd --residence-time 10min --peclet 8 --time 1:1:30min --get E |
    fbr rtd --residence-time 10min --batch - --fit stages --to E --get stages
