# The toolchain of the Emscripten on PATH, so that the preset `wasm` needs no emcmake.
execute_process(COMMAND em-config EMSCRIPTEN_ROOT OUTPUT_VARIABLE emscripten_root OUTPUT_STRIP_TRAILING_WHITESPACE)
if(NOT emscripten_root)
  message(FATAL_ERROR "This build needs Emscripten. Run scripts/setup web.")
endif()
include(${emscripten_root}/cmake/Modules/Platform/Emscripten.cmake)
