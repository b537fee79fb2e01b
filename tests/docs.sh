#!/bin/sh
# Usage: docs.sh FBR SOURCE_DIRECTORY
# Runs every example, and every `$ ` command of the docs. Each line that the docs show below one must be in its output.
# The commands run in order and in one folder, so a page can save a file and then use it.
set -eu
rm -rf build examples docs command.* shown.*
mkdir build docs
ln -s "$1" build/fbr
cp -R "$2/examples" examples
PATH=$PWD/build:$PATH

for script in examples/*.sh; do
    "$script" >output
    [ -s output ] || { echo "$script printed nothing"; exit 1; }
done

awk '/^```/ { inside = ($0 == "```console"); next }
     !inside { next }
     /^\$ / { close("command." n); close("shown." n); n = sprintf("%03d", n + 1); printf "" >("shown." n); sub(/^\$ /, ""); going = 1 }
     going { print >("command." n); going = /[\\|]$/; next }
     $0 != "..." && $0 != "" { print >("shown." n) }' "$2/README.md" "$2"/docs/*.md

for command in command.*; do
    sh "$command" >output 2>&1 || [ $? -eq 4 ] || grep -q 'fbr: error' "shown.${command#*.}" ||
        { cat "$command" output; exit 1; }
    if grep -Fxv -f output "shown.${command#*.}"; then
        echo "The docs show the lines above, but this prints otherwise:"
        cat "$command" output
        exit 1
    fi
done

for drawing in "$2"/docs/*.svg; do
    cmp "docs/${drawing##*/}" "$drawing"
done
