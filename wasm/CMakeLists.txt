# Leaves gtes.js and gtes.wasm, which scripts/bundle.mjs puts into the API and the page.
add_executable(gtes_wasm bindings.cpp)
target_link_libraries(gtes_wasm PRIVATE gtes_internals)
gtes_prefer_small(gtes_wasm)
target_compile_options(gtes_wasm PRIVATE -frtti) # Embind tells types apart by it.
set_target_properties(gtes_wasm PROPERTIES OUTPUT_NAME gtes)
# The binary is handed to the module, so the build for the web runs in Node too. No eval, for strict CSPs.
target_link_options(gtes_wasm PRIVATE
  "$<$<CONFIG:Release>:-flto;-Oz>" --bind -fwasm-exceptions -sMODULARIZE -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm)
# A browser compiles a function when it is first called, and speeds it up only between calls. So functions that are
# merged into their one caller start later and run slower. They also compress worse.
target_link_options(gtes_wasm PRIVATE $<$<CONFIG:Release>:-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20>)
