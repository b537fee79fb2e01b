#!/bin/sh
# Builds with clang, with musl and for Windows, with warnings as errors, and runs the builds that can run here.
set -eu
cd "$(dirname "$0")/.."
tests/need clang musl-tools gcc-mingw-w64-x86-64

tests/run build-clang -DCMAKE_C_COMPILER=clang -DFBR_STRICT=ON

cmake -B build-musl -DCMAKE_C_COMPILER=musl-gcc -DFBR_STRICT=ON
cmake --build build-musl --parallel 2
mkdir -p build-musl/docs.files
(source_dir=$PWD && cd build-musl/docs.files && "$source_dir/tests/docs.sh" "$source_dir/build-musl/fbr" "$source_dir")

cmake -B build-mingw -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc -DFBR_STRICT=ON
cmake --build build-mingw --parallel 2
ls build-mingw/fbr.exe
