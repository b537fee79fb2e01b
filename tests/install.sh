#!/usr/bin/env bash
# Builds as a user would, installs to a scratch prefix, and uses what was installed in each supported way.
set -euo pipefail
source_dir=$(cd "$(dirname "$0")/.." && pwd)
"$source_dir/tests/need" git g++ pkg-config zsh groff-base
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
COMP_WORDS=(fbr solids --control re)
COMP_CWORD=3
_fbr
[ "${COMPREPLY[*]}" = reaction ]
# shellcheck disable=SC2016 # zsh expands these
zsh -c 'words=(fbr --book x); CURRENT=3; compadd() { print -- $@[2,-1] }; f() { source $1 }; f $0' \
    prefix/share/zsh/site-functions/_fbr | grep -qx 'levenspiel kl1968 fogler'

echo "Packages"
(cd build && cpack >/dev/null)
tar -tzf build/fbr-*.tar.gz | grep '/bin/fbr$'
dpkg-deb -c build/fbr_*.deb | grep -o './usr/bin/fbr$'
