#!/usr/bin/env bash
# Builds as a user would, installs to a scratch prefix, and uses what was installed in each supported way.
set -euo pipefail
source_dir=$(cd "$(dirname "$0")/.." && pwd)
"$source_dir/tests/need" git g++ pkg-config zsh groff-base lintian dpkg-dev file
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
answer='conversion 0.3186 in a bed 2.772 m tall'

echo "The README's first command, in a clone of what is committed"
git init -q --bare --initial-branch=main origin.git
git -C origin.git fetch -q --update-shallow "$source_dir" HEAD:refs/heads/main
git clone -q origin.git clone
# shellcheck disable=SC2016 # the backquotes are Markdown's
(cd clone && sed -n '/^```sh/,/^```$/{/```/!p}' README.md | CMAKE_BUILD_PARALLEL_LEVEL=2 sh -e) | grep ' 0.3186 '
ln -s clone/build build
cmake --build build --parallel 2 >/dev/null
cmake --install build --prefix prefix >/dev/null
prefix/bin/fbr --version

echo "CMake package, pkg-config and C++"
cmake -S "$source_dir/examples/library" -B found -DCMAKE_PREFIX_PATH="$PWD/prefix" >/dev/null
cmake --build found >/dev/null
[ "$(found/example)" = "$answer" ]
read -ra flags <<<"$(PKG_CONFIG_PATH=$(dirname "$(find "$PWD/prefix" -name fbr.pc)") pkg-config --cflags --libs fbr)"
cc "$source_dir/examples/library/example.c" "${flags[@]}" -o in_c
g++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -x c++ "$source_dir/examples/library/example.c" "${flags[@]}" -o in_cpp
[ "$(./in_c)" = "$answer" ]
[ "$(./in_cpp)" = "$answer" ]
for header in prefix/include/fbr/*.h; do
    g++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -Iprefix/include -x c++ "$header"
done

echo "FetchContent"
cmake -S "$source_dir/examples/library" -B fetched -DFBR_GIT_URL="file://$PWD/origin.git" >/dev/null
cmake --build fetched --target example --parallel 2 >/dev/null
[ "$(fetched/example)" = "$answer" ]

echo "Manual page and completions"
[ -z "$(groff -man -ww -z prefix/share/man/man1/fbr.1 2>&1)" ]
grep -q 'orifice\\-density' prefix/share/man/man1/fbr.1
# shellcheck disable=SC1091 # it is made by the build
source prefix/share/bash-completion/completions/fbr
completes() {
    COMP_WORDS=(fbr "${@:2}")
    COMP_CWORD=$(($# - 1))
    _fbr
    [ "${COMPREPLY[*]}" = "$1" ] || { echo "bash completes '${*:2}' as '${COMPREPLY[*]}'"; exit 1; }
}
completes reaction solids --control re
completes 'davidson-plug davidson-mixed' --model = dav
completes '--model=backmix' --model=ba
completes 'height,weight height,weight_low height,weight_high height,weight_freeboard' --get height,wei
completes --cyclone-shape "$source_dir/examples/plant.ini" --cyclone-sh
# shellcheck disable=SC2016 # zsh expands these
for setup in 'source <(fbr --completion zsh)' 'fpath+=($PWD/prefix/share/zsh/site-functions); autoload compinit; compinit -uD'; do
    PATH=$PWD/prefix/bin:$PATH zsh -f "$source_dir/tests/type.zsh" "$setup" 'fbr --model=ba' 'fbr bed --get height,wei' >typed
    grep -q 'fbr --model=backmix' typed
    grep -q 'height,weight' typed
done

echo "Packages"
(cd build && cpack >/dev/null)
tar -tzf build/fbr-*.tar.gz | grep '/bin/fbr$'
lintian --fail-on error build/fbr_*.deb
dpkg-deb -x build/fbr_*.deb unpacked
ldd unpacked/usr/bin/fbr | grep libc.so
ls unpacked/usr/share/zsh/vendor-completions/_fbr unpacked/usr/share/doc/fbr/copyright

echo "The docs' commands, with the package alone"
mkdir outside
(cd outside && "$source_dir/tests/docs.sh" "$scratch/unpacked/usr/bin/fbr" "$scratch/unpacked/usr/share/doc/fbr" 2>/dev/null)
