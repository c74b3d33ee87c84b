# shellcheck shell=sh
# What the scripts in this folder share. They are run from the project's root.

BUILD_PACKAGES="gcc libc6-dev meson ninja-build pkg-config gettext libgtk-4-dev libadwaita-1-dev
    libxml2-dev libjson-glib-dev liblapacke-dev libxlsxwriter-dev libmd4c-dev
    librsvg2-common fonts-liberation2"
# shellcheck disable=SC2034
TEST_PACKAGES="xvfb xauth dbus-x11 xdotool xclip at-spi2-core python3-pyatspi python3-openpyxl
    poppler-utils qpdf locales fonts-dejavu-core git xz-utils dpkg-dev shared-mime-info"

# Installs the packages for building, and any others named, that are missing.
install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. If a step fails, install what these packages provide:" >&2
        echo "    $BUILD_PACKAGES $*" >&2
        return
    fi
    missing=
    wanted="$BUILD_PACKAGES $*"
    for package in $wanted; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing"
    as_root=
    [ "$(id -u)" = 0 ] || as_root=sudo
    $as_root apt-get update -qq
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing >/dev/null
}

# Sets up a build folder with meson's options, or changes the options of one that exists.
configure() {
    folder=$1
    shift
    if [ -f "$folder/build.ninja" ]; then
        [ $# = 0 ] || meson configure "$folder" "$@" >/dev/null
    else
        meson setup "$folder" "$@"
    fi
}
