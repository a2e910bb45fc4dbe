# shellcheck shell=bash
# Builds the program for other systems. To be sourced from the root of the repository.

source scripts/lib/build.sh
source scripts/lib/node.sh

llvm=$tools/llvm

# configure_port wasm|aarch64|windows|libc++ [CMAKE-OPTION...]: installs the toolchain, and
# configures build-PORT. With POLYASM_WERROR=ON in the environment, a warning is an error.
configure_port() {
  local port=$1 options=(-DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE='-O2 -DNDEBUG')
  shift
  scripts/install-toolchain "$port"
  case $port in
    wasm)
      require_node
      EM_NODE_JS=$(command -v node)
      export EM_NODE_JS EM_LLVM_ROOT=$llvm/wrapped/bin EM_BINARYEN_ROOT=$llvm/wrapped \
        NODE_PATH=$llvm/usr/share/nodejs
      options+=(--toolchain "$llvm/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake")
      ;;
    libc++)
      # This build is only for tests, so it has the assertions of both polyasm and libc++.
      options=(-DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0 -DPOLYASM_STATIC=ON
        -DCMAKE_C_COMPILER="$llvm/wrapped/bin/clang-19" -DCMAKE_SYSROOT="$llvm"
        -DCMAKE_CXX_COMPILER="$llvm/wrapped/bin/clang++-19"
        -DCMAKE_CXX_FLAGS='-stdlib=libc++ -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE'
        -DCMAKE_EXE_LINKER_FLAGS=-static)
      ;;
    *) options+=(-DPOLYASM_STATIC=ON --toolchain "$PWD/cmake/toolchains/$port.cmake") ;;
  esac
  configure "build-$port" "${options[@]}" --no-warn-unused-cli -DPOLYASM_TESTS=OFF \
    -DPOLYASM_LIBRARIES="$tools/libraries" -DPOLYASM_WERROR="${POLYASM_WERROR:-OFF}" "$@"
}
