cmake_minimum_required(VERSION 3.22)
project(Swarf VERSION 0.1.0 LANGUAGES CXX)

option(SWARF_TESTS "Build the tests and benchmarks" ON)
option(SWARF_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)
option(SWARF_SANITIZE "Build with the address and undefined-behaviour sanitizers, and the fuzzer; needs Clang" OFF)

include(cmake/Toolchain.cmake)

find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
# Debian installs neither a CMake package nor a pkg-config file for Zint.
find_path(ZINT_INCLUDE_DIR zint.h REQUIRED)
find_library(ZINT_LIBRARY zint REQUIRED)
find_path(DXFLIB_INCLUDE_DIR dxflib/dl_dxf.h REQUIRED)
find_library(DXFLIB_LIBRARY dxflib REQUIRED)
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_path(YAML_INCLUDE_DIR yaml.h REQUIRED)
find_library(YAML_LIBRARY yaml REQUIRED)
find_package(Qt6 6.2 REQUIRED COMPONENTS Core Gui Sql Svg Widgets PrintSupport)

# Each layer sees only its own folder and those below it: ui -> app -> core.
add_subdirectory(core)
add_subdirectory(app)
add_subdirectory(ui)

if(SWARF_SANITIZE)
    target_compile_options(swarf_core PRIVATE -fsanitize=fuzzer-no-link)
    target_compile_options(swarf_app PRIVATE -fsanitize=fuzzer-no-link)
endif()

if(SWARF_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
