cmake_minimum_required(VERSION 3.24)

file(READ package.json manifest)
string(JSON version GET "${manifest}" version)
project(trama VERSION ${version} LANGUAGES C CXX)

option(TRAMA_THREADS "Run layouts and imports on threads" ON)
set(TRAMA_SANITIZERS "address,undefined" CACHE STRING "Sanitizers of the native build")

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/layers.cmake)

# Each layer sees its own headers and those of the layers that it names, and no others.
trama_layer(base HOT USES glm PRIVATE fast_float)
trama_layer(graph HOT USES trama_base)
trama_layer(analysis HOT USES trama_graph)
trama_layer(layout HOT USES trama_analysis)
trama_layer(io USES trama_graph PRIVATE json pugixml zlib)

if(NOT EMSCRIPTEN)
  add_subdirectory(tests)
endif()
