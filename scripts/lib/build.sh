# shellcheck shell=bash
# Configures and builds. To be sourced from the root of the repository.

source scripts/lib/packages.sh

# A compiler needs up to a gigabyte, and a container may show more cores than it has memory for.
job_count=${CMAKE_BUILD_PARALLEL_LEVEL:-$(($(nproc) < 8 ? $(nproc) : 8))}

# require_build_packages [NAME...]: installs what the program needs, and those named.
require_build_packages() {
  local names=(g++ cmake ninja-build pkg-config libcli11-dev libfmt-dev libspdlog-dev
    libtomlplusplus-dev libutf8proc-dev nlohmann-json3-dev robin-map-dev)
  # Any Boost will do, and the default one conflicts with the others.
  [[ -e /usr/include/boost/asio.hpp ]] || names+=(libboost-dev)
  require_packages "${names[@]}" "$@"
}

# configure FOLDER [CMAKE-OPTION...]. Uses ccache where there is one.
configure() {
  local folder=$1
  shift
  CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja} cmake -S . -B "$folder" --log-level=WARNING \
    -DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)" "$@"
}

# build FOLDER [TARGET]
build() {
  cmake --build "$1" --parallel "$job_count" --target "${2:-all}"
}

# build_packaged [CMAKE-OPTION...]: makes build-package/polyasm, which needs no shared library.
build_packaged() {
  configure build-package -DCMAKE_BUILD_TYPE=Release -DPOLYASM_TESTS=OFF -DPOLYASM_STATIC=ON "$@"
  build build-package
}

# run_tests FOLDER [CTEST-OPTION...]
run_tests() {
  local folder=$1
  shift
  ctest --test-dir "$folder" --parallel "$job_count" --output-on-failure --no-tests=error "$@"
}
