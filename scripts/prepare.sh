# shellcheck shell=sh
# What run, test and lint share: installing missing packages, and preparing build folders.
# Messages go to standard error, which leaves standard output to the calculator.

root=$(dirname "$(dirname "$(readlink -f "$0")")")
# shellcheck disable=SC2034 # for the scripts that read this one
build=$root/build
web_build=$root/build-web
web_tests=$root/tests/ui/web

has_command() {
    command -v "$1" >/dev/null 2>&1
}

has_library() {
    pkg-config --exists "$1" 2>/dev/null
}

# Whether what a Debian package provides is here, however it was installed.
is_provided() {
    case $1 in
    libc6-dev) echo '#include <stdio.h>' | "${CC:-cc}" -E - >/dev/null 2>&1 ;;
    gcc) has_command "${CC:-cc}" ;;
    ninja-build) has_command ninja ;;
    libncurses-dev) has_library ncursesw ;;
    libsdl2-dev) has_library sdl2 ;;
    libpng-dev) has_library libpng ;;
    libcmocka-dev) has_library cmocka ;;
    libmpfr-dev) has_library mpfr ;;
    libmpc-dev) echo '#include <mpc.h>' | "${CC:-cc}" -E - >/dev/null 2>&1 ;;
    python3-mpmath) /usr/bin/python3 -c 'import mpmath' 2>/dev/null ;;
    xvfb) has_command Xvfb ;;
    perl) has_command prove ;;
    cc65) has_command sim65 ;;
    lld) has_command wasm-ld ;;
    llvm) has_command llvm-ar ;;
    binaryen) has_command wasm-opt ;;
    nodejs) has_command node ;;
    wasi-libc) echo '#include <wasi/api.h>' | clang --target=wasm32-wasi -E - >/dev/null 2>&1 ;;
    libclang-rt-dev-wasm32)
        [ -f "$(clang --target=wasm32-wasi -print-libgcc-file-name 2>/dev/null)" ]
        ;;
    *) has_command "$1" ;;
    esac
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    else
        sudo "$@"
    fi
}

# Installs those of the Debian packages that are missing, or names them and exits.
need() {
    missing=
    for package in gcc libc6-dev meson ninja-build pkg-config 64tass lz4 libncurses-dev "$@"; do
        is_provided "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! has_command apt-get || { [ "$(id -u)" -ne 0 ] && ! has_command sudo; }; then
        echo "c64calc needs these packages, named as in Debian:$missing" >&2
        echo "Install them, then run this again." >&2
        exit 2
    fi
    echo "Installing:$missing" >&2
    # One stale source fails the update, though the packages can still be had from the others.
    as_root apt-get update -qq >&2 </dev/null || true
    # shellcheck disable=SC2086 # a list of words
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing >&2 </dev/null
}

# Runs a command, and shows its output only if it fails.
quietly() {
    output=$("$@" 2>&1 </dev/null) || {
        printf '%s\n' "$output" >&2
        exit 2
    }
}

# Sets a build folder up, or changes its options.
configure() {
    folder=$1
    shift
    if [ ! -f "$folder/build.ninja" ]; then
        echo "Building in $folder" >&2
        quietly meson setup "$folder" "$root" "$@"
    elif [ $# -gt 0 ]; then
        quietly meson configure "$folder" "$@"
    fi
}

# Builds the web page into $web_build/site.
build_site() {
    need clang lld llvm wasi-libc libclang-rt-dev-wasm32 binaryen
    [ -f "$web_build/build.ninja" ] ||
        configure "$web_build" --cross-file "$root/ui/web/wasi.ini" --prefix "$web_build"
    quietly ninja -C "$web_build"
    rm -rf "$web_build/site"
    quietly meson install -C "$web_build" --no-rebuild
}

# Installs the npm packages that check and test the page, which itself uses none.
need_web_tools() {
    need nodejs npm
    (cd "$web_tests" && { npm ls >/dev/null 2>&1 || quietly npm install; })
}
