#!/usr/bin/env bash
# Functions that unpack JVMs from Debian's packages into a folder, installing nothing. The scripts beside this one source it.
# They need Debian 12 or later on x86-64, and patchelf.

[ "$(dpkg --print-architecture 2>/dev/null)" = amd64 ] || { echo "$0 needs Debian on x86-64" >&2; exit 1; }

# Debian drops old versions, which is no fault of the code under test. A caller that gets this status goes on.
NOT_SERVED=75

not_served() {
    echo "skipped: $1, which Debian does not serve now" >&2
    exit $NOT_SERVED
}

# open_release STATE RELEASE ARCHITECTURE: reads a release's list of packages into the folder STATE, and sets apt_options.
open_release() {
    local state=$1 release=$2 architecture=$3 mirror
    # shellcheck disable=SC2016 # The field is apt's.
    mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | awk '/\/debian\/$/ && !seen++')
    [ -n "$mirror" ] || { echo "$0 found no Debian mirror among apt's sources" >&2; exit 1; }
    mkdir -p "$state"/{lists/partial,archives/partial,sources}
    touch "$state/status"
    echo "deb [arch=$architecture signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release main" \
        >"$state/sources/debian.list"
    apt_options=(-o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture"
        -o "APT::Sandbox::User=$(id -un)" -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$state/sources"
        -o "Dir::State::Lists=$state/lists" -o "Dir::State::Status=$state/status" -o "Dir::Cache=$state")
    apt-get -qq "${apt_options[@]}" update >&2 || not_served "the release $release"
}

# unpack ROOT PACKAGE...: unpacks packages of the open release, and the libraries that a JVM needs.
unpack() {
    local root=$1 archive link
    shift
    mkdir -p "$root"
    (cd "$root" && apt-get -qq "${apt_options[@]}" download "$@" libc6 libgcc-s1 libstdc++6 zlib1g >&2) || not_served "$*"
    for archive in "$root"/*.deb; do
        dpkg-deb --extract "$archive" "$root"
        rm "$archive"
    done
    # A JDK's settings are links into /etc, which here lies under the folder.
    while IFS= read -r link; do
        ln -sfn "$root$(readlink "$link")" "$link"
    done < <(find "$root/usr/lib/jvm" -lname '/etc/java-*')
    [ -e "$root/lib" ] || ln -s usr/lib "$root/lib"
}

# link_jdk ROOT VERSION LINK: makes an unpacked JDK run on its own C library, which may be newer than this machine's.
link_jdk() {
    local home=$1/usr/lib/jvm/java-$2-openjdk-amd64 libraries=$1/usr/lib/x86_64-linux-gnu
    patchelf --set-interpreter "$libraries/ld-linux-x86-64.so.2" --force-rpath --set-rpath "$home/lib:$libraries" \
        "$home"/bin/* "$home/lib/jspawnhelper"
    ln -s "$home" "$3"
}
