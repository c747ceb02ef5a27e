include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Each part compiles as one unit, which builds much faster and lets the compiler inline across its files.
function(gtes_add_part name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  if(EMSCRIPTEN)
    list(FILTER sources EXCLUDE REGEX "_(utf8proc|nlohmann|md4c)\\.cpp$")
  endif()
  if(NOT name STREQUAL gtes_hot)
    list(REMOVE_ITEM sources ${hot_sources})
  endif()
  add_library(${name} OBJECT ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  if(NOT EMSCRIPTEN)
    set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
  endif()
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/include)
  if(NOT name STREQUAL gtes_hot)
    gtes_prefer_small(${name})
  endif()
endfunction()

function(gtes_prefer_small target)
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Oz>)
  elseif(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O2>)
  endif()
endfunction()

# Finds a header-only library, and exposes its own folder alone: the system's other headers would break Emscripten.
function(gtes_use_headers target header package)
  get_filename_component(folder ${header} DIRECTORY)
  find_path(GTES_${folder}_DIR ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(NOT GTES_${folder}_DIR)
    message(FATAL_ERROR "gtes needs <${header}>. On Debian, install ${package}.")
  endif()
  set(headers ${PROJECT_BINARY_DIR}/headers)
  file(MAKE_DIRECTORY ${headers})
  file(CREATE_LINK ${GTES_${folder}_DIR}/${folder} ${headers}/${folder} SYMBOLIC)
  target_include_directories(${target} SYSTEM PUBLIC ${headers})
endfunction()

# The way from a large plain text to its verdict is compiled for speed. All else is compiled for size, since the page
# must stay small.
set(hot_sources
  terms/signature.cpp terms/term_dag.cpp
  syntax/text/lexer.cpp syntax/text/plain_terms.cpp syntax/text/term_parser.cpp syntax/text/term_queue.cpp
  syntax/unicode/decode.cpp syntax/unicode/utf8.cpp
  closure/congruence.cpp closure/egraph.cpp closure/reduced_system.cpp decision/class_numbers.cpp
  decision/inclusion.cpp decision/union/auxiliary_graph.cpp decision/union/linear_method.cpp)
# Natively, size matters less.
if(NOT EMSCRIPTEN)
  list(APPEND hot_sources
    syntax/text/text_reader.cpp syntax/text/statements.cpp syntax/text/lexer_names.cpp syntax/unicode/names.cpp
    syntax/trs/word_scanner.cpp syntax/smt/smt_commands.cpp syntax/smt/smt_terms.cpp terms/formulas.cpp
    syntax/smt/word_problem.cpp solver/satisfiability.cpp)
endif()
list(TRANSFORM hot_sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)

gtes_add_part(gtes_hot ${hot_sources})
gtes_add_part(gtes_reading terms/*.cpp syntax/*.cpp)
gtes_add_part(gtes_deciding closure/*.cpp automata/*.cpp decision/*.cpp)
gtes_add_part(gtes_solving solver/*.cpp)
gtes_add_part(gtes_explaining explain/*.cpp)
gtes_add_part(gtes_writing write/*.cpp api/library.cpp)
include(cmake/coq_sources.cmake)
gtes_embed_coq(gtes_writing)

# The library. Only include/ is public.
add_library(gtes_core STATIC $<TARGET_OBJECTS:gtes_hot> $<TARGET_OBJECTS:gtes_reading> $<TARGET_OBJECTS:gtes_deciding>
  $<TARGET_OBJECTS:gtes_solving> $<TARGET_OBJECTS:gtes_explaining> $<TARGET_OBJECTS:gtes_writing>
 )
add_library(gtes::core ALIAS gtes_core)
set_target_properties(gtes_core PROPERTIES EXPORT_NAME core OUTPUT_NAME gtes)
target_compile_features(gtes_core PUBLIC cxx_std_20)
target_include_directories(gtes_core PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# The library with its courses, its JSON and all its headers, for the program, WebAssembly and the tests.
if(GTES_PROGRAM OR GTES_TESTS OR GTES_FUZZER OR EMSCRIPTEN)
  gtes_add_part(gtes_internals api/json/*.cpp api/questions.cpp api/options.cpp api/formats.cpp
    api/session.cpp api/smt_*.cpp api/variants.cpp)
  gtes_add_part(gtes_teaching course/*.cpp)
  target_sources(gtes_internals INTERFACE $<TARGET_OBJECTS:gtes_teaching>)
  if(NOT EMSCRIPTEN)
    gtes_use_headers(gtes_internals nlohmann/json.hpp nlohmann-json3-dev)
    find_path(GTES_MD4C_DIR md4c.h)
    find_library(GTES_MD4C_LIBRARY md4c)
    if(NOT GTES_MD4C_DIR OR NOT GTES_MD4C_LIBRARY)
      message(FATAL_ERROR "gtes needs md4c. On Debian, install libmd4c-dev.")
    endif()
    target_include_directories(gtes_teaching SYSTEM PRIVATE ${GTES_MD4C_DIR})
    target_link_libraries(gtes_internals PUBLIC ${GTES_MD4C_LIBRARY})
  endif()
  target_link_libraries(gtes_internals PUBLIC gtes_core)
endif()

if(EMSCRIPTEN)
  return()
endif()

include(cmake/utf8proc.cmake)
target_link_libraries(gtes_reading PRIVATE gtes::utf8proc)
target_link_libraries(gtes_core PRIVATE gtes::utf8proc)

if(GTES_PROGRAM)
  add_executable(gtes cli/main.cpp)
  set_target_properties(gtes PROPERTIES UNITY_BUILD ON)
  gtes_prefer_small(gtes)
  gtes_use_headers(gtes CLI/CLI.hpp libcli11-dev)
  target_link_libraries(gtes PRIVATE gtes_internals)
  target_compile_definitions(gtes PRIVATE GTES_VERSION="${PROJECT_VERSION}")
  install(TARGETS gtes)
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/gtes)
write_basic_package_version_file(gtesConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS gtes_core EXPORT gtesTargets)
install(DIRECTORY include/ TYPE INCLUDE)
install(EXPORT gtesTargets NAMESPACE gtes:: DESTINATION ${package_dir})
install(FILES cmake/gtesConfig.cmake cmake/utf8proc.cmake ${CMAKE_CURRENT_BINARY_DIR}/gtesConfigVersion.cmake
  DESTINATION ${package_dir})
