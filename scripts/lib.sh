# shellcheck shell=bash
# What the scripts share: getting packages and building. All output goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# What the libraries and the command are built with.
build_packages=(g++ cmake ninja-build libboost-dev libpugixml-dev nlohmann-json3-dev libcli11-dev)
# The independent readers that tests compare with. Without them those tests are skipped.
# shellcheck disable=SC2034  # Used by the scripts that source this one.
peer_packages=(pkg-config tshark libsofia-sip-ua-dev libphonenumber-dev libprotobuf-dev
  libxml2-utils locales)

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# apt_get ARGUMENT...: waits up to 20 minutes while another program holds one of apt's locks. Apt's
# own DPkg::Lock::Timeout covers neither the package lists nor the downloads.
apt_get() {
  local output waiting='' deadline=$((SECONDS + 1200))
  until output=$(as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive \
    apt-get -qq "$@" 2>&1 </dev/null); do
    if [[ $output != *"Could not get lock"* ]] || ((SECONDS > deadline)); then
      echo "$output" >&2
      return 1
    fi
    [[ $waiting ]] || echo "Waiting for another program to finish with apt." >&2
    waiting=yes
    sleep 2
  done
}

# need_packages NAME...: installs the Debian packages that are missing. Elsewhere it lists them.
need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This is not Debian. Install your system's equivalents of: $*" >&2
    return
  fi
  local installed name missing=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for name in "$@"; do
    [[ $installed$'\n' == *"installed $name"$'\n'* &&
      $installed$'\n' != *"-installed $name"$'\n'* ]] || missing+=("$name")
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  apt_get update && apt_get install -y --no-install-recommends "${missing[@]}"
}

# unpack_packages FOLDER ARCHITECTURE NAME...: for Debian packages that would displace installed
# ones, or are for another machine. It uses package lists of its own, and changes no system file.
unpack_packages() {
  local folder=$1 architecture=$2 package
  shift 2
  [[ ! -d $folder ]] || return 0
  echo "Unpacking for $architecture: $*" >&2
  local apt=$folder.apt
  local options=(-qq -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture"
    -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt" -o Dir::State::status=/dev/null)
  rm -rf "$apt"
  mkdir -p "$apt/lists/partial"
  (cd "$apt" && apt-get "${options[@]}" update && apt-get "${options[@]}" download "$@") >&2
  for package in "$apt"/*.deb; do dpkg-deb --extract "$package" "$apt/files"; done
  mv "$apt/files" "$folder"
  rm -rf "$apt"
}

# build_in FOLDER TARGET [CMAKE_OPTION...]: configures if the options are new, then builds.
build_in() {
  local folder=$root/$1 target=$2
  shift 2
  mkdir -p "$folder"
  (
    # Two scripts that start together must not write one build folder at once.
    if command -v flock >/dev/null; then flock 9; fi
    if [[ ! -f $folder/options || $(<"$folder/options") != "$*" ]]; then
      need_packages "${build_packages[@]}"
      local first_time=()
      if [[ ! -f $folder/CMakeCache.txt ]]; then
        first_time=(-G Ninja)
        if command -v ccache >/dev/null; then first_time+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache); fi
      fi
      cmake -S "$root" -B "$folder" "${first_time[@]}" "$@" || exit
      echo "$*" >"$folder/options"
    fi
    cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)" |
      { grep --line-buffered -v -e "Re-checking globbed" -e "no work to do" || true; }
    exit "${PIPESTATUS[0]}"
  ) >&2 </dev/null 9>"$folder/lock"
}

# build_sanitized TARGET: one build serves both the libFuzzer targets and the sanitized tests.
build_sanitized() {
  need_packages clang lld libclang-rt-14-dev catch2
  build_in build-fuzz "$1" -DMAYDAY_FUZZ=ON -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
}
