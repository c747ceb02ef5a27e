cmake_minimum_required(VERSION 3.21)

# The version stands in package.json, since npm can read it nowhere else.
file(READ ${CMAKE_CURRENT_SOURCE_DIR}/package.json package)
string(JSON version GET "${package}" version)
project(gtes VERSION ${version} LANGUAGES CXX)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)

option(GTES_PROGRAM "Build the gtes program" ${PROJECT_IS_TOP_LEVEL})
option(GTES_TESTS "Build the Catch2 tests and the benchmark's helper" OFF)
option(GTES_FUZZER "Build the libFuzzer target; needs Clang" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(NOT MSVC)
    add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -Wshadow)
    # GCC 12 reports overlaps in std::string concatenation that cannot happen.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  endif()
endif()

if(EMSCRIPTEN)
  # Every browser that has exceptions in WebAssembly has these instructions too.
  add_compile_options(-fwasm-exceptions -mbulk-memory -msign-ext -mnontrapping-fptoint $<$<CONFIG:Release>:-flto>)
  # For size. The engine has one thread, never exits, and asks no object for its type.
  add_compile_options(-fno-threadsafe-statics -fno-c++-static-destructors -fno-rtti)
endif()

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
endif()
if(GTES_TESTS OR GTES_FUZZER)
  enable_testing()
  add_subdirectory(tests)
endif()
