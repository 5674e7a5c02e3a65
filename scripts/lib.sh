# shellcheck shell=bash
# What the scripts share: installing packages and building. All output goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# What the libraries and the command are built with.
build_packages=(g++ cmake ninja-build libboost-dev libpugixml-dev nlohmann-json3-dev libcli11-dev)
# The independent readers that tests compare with. Without them those tests are skipped.
# shellcheck disable=SC2034  # Used by the scripts that source this one.
peer_packages=(pkg-config tshark libsofia-sip-ua-dev libphonenumber-dev libprotobuf-dev)

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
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
  as_root apt-get update -qq >&2 </dev/null
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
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
  need_packages clang libclang-rt-14-dev catch2
  build_in build-fuzz "$1" -DMAYDAY_FUZZ=ON -DCMAKE_BUILD_TYPE=None \
    -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
}
